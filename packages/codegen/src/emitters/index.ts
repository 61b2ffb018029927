import type { TemplateStep } from '@refracto/core'
import type { Emitter } from '../position.js'
import { at } from './at.js'
import { each } from './each.js'
import { entry } from './entry.js'
import { find, match } from './find.js'
import { defined, orElse, variant, when } from './guards.js'
import { prop } from './prop.js'

export { putField, readField } from './prop.js'

const EMITTERS: Partial<Record<string, Emitter>> = {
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

/** A step that has none still runs in the JIT, and is left alone by the compiler. */
export function emitterOf({ name, parameter, field }: TemplateStep): Emitter | undefined {
  const emitter = parameter === 'step' ? undefined : EMITTERS[name]
  // A key that every object inherits needs the step's care.
  return emitter === prop && field === undefined ? undefined : emitter
}
