import type { Emitter } from '../position.js'
import { at } from './at.js'
import { each } from './each.js'
import { entry } from './entry.js'
import { find, match } from './find.js'
import { defined, orElse, variant, when } from './guards.js'
import { prop } from './prop.js'

export { putField, readField } from './prop.js'

/** By the step's name. One that is not here still runs in the JIT, and is left alone by the compiler. */
export const EMITTERS: Partial<Record<string, Emitter>> = {
  at,
  defined,
  each,
  entry,
  find,
  match,
  orElse,
  prop,
  variant,
  when,
}
