export { optic } from '@refracto/proxy'
export * from '../api.js'
