export { optic } from '@refracto/van-laarhoven'
export * from '../api.js'
