export { applyPatch } from './apply/apply.js'
export { diff } from './diff/diff.js'
export type { PatchOperation } from './json.js'
export { pointer } from './pointer.js'
