export { applyPatch } from './apply.js'
export { diff } from './diff.js'
export type { PatchOperation } from './json.js'
export { pointer } from './pointer.js'
