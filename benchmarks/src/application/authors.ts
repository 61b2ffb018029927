import type { Contender } from '../contenders.js'
import {
  chainsOf,
  COMPILED,
  type Form,
  FORMS,
  LIKE_IMMER,
  pathsOf,
  withFreezing,
  withPatches,
} from './forms.js'

/** A contender in the application: one library, written in one form. */
export interface Author extends Contender {
  /** The name that the library has in the other groups. */
  readonly family: string
  readonly form: Form
}

export function authorsOf(contender: Contender): Author[] {
  const { name, role } = contender
  const author = (suffix: string, form: Form): Author => ({
    ...contender,
    name: name + suffix,
    family: name,
    form,
  })
  if (role === 'engine') return [author('-chains', chainsOf(name)), author('-paths', pathsOf(name))]
  if (contender.library === 'compiled')
    return Object.entries(COMPILED).map(([suffix, form]) => author(`-${suffix}`, form))
  // No reducer of the application calls an array's methods, or is in a slice.
  if (contender.library === 'array methods' || contender.library === 'slices') return []
  const form = FORMS[name]
  if (!form) throw new Error(`${name} has no form in application/forms.ts.`)
  const entry = LIKE_IMMER[name]
  const variants = entry
    ? [author('-freezing', withFreezing(entry)), author('-patches', withPatches(entry))]
    : []
  return [author('', form), ...variants]
}
