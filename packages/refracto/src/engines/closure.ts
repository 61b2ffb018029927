export { optic } from '@refracto/closure'
export * from '../api.js'
