export { generatedCode, optic } from '@refracto/jit'
export * from '../api.js'
