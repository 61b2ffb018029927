export type { Draft, Immutable, Mutable } from './mutable.js'
export { castDraft, current, draft, isDraft, original, produce } from './recipe.js'
