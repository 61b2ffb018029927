// What the compiler's output imports. Libraries publish that output, so nothing here may ever change its meaning.

export {
  closeUp,
  isDirect,
  isObject,
  isPlain,
  isPlainArray,
  isSame,
  MISS,
  noteSpreads,
  slotIn,
  without,
} from '@refracto/core'
export { copyAsImmer, finishAsImmer, suitsImmer } from '@refracto/immer'
export { parsedPath, RARE_PARTS } from '@refracto/path'
export { inRecipe, slotOf } from './assignments.js'
export { keep } from './drafts/cursor.js'
export { get, handOut } from './drafts/handles.js'
export { each, method } from './drafts/lists.js'
export { member, orEmpty, read, set } from './drafts/members.js'
export { copy, join, keysOf, merge, valuesOf } from './drafts/spreads.js'
export * from './earlier.js'
export * from './optics.js'
