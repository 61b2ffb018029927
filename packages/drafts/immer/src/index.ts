export { enableArrayMethods, hasArrayMethods } from './array-methods.js'
export { immerable, isDraftable, nothing } from './draftable.js'
export { freeze } from './freeze.js'
export { Immer } from './immer.js'
export * from './inspect.js'
export type * from './patches/patch.js'
export { enterImmer, leaveImmer } from './recipe.js'
export type { StrictMode } from './settings.js'
export * from './shared.js'
export {
  castDraft,
  castImmutable,
  type Draft,
  type Immutable,
  type Objectish,
  type Producer,
  type WritableDraft,
  type WritableNonArrayDraft,
} from './types.js'
export * from './compiled.js'
