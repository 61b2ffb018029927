import type { Contender } from '../contenders.js'
import { chainsOf, type Form, FORMS, IMMER_FREEZING, pathsOf } from './forms.js'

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
  const form = FORMS[name]
  if (!form) throw new Error(`${name} has no form in application/forms.ts.`)
  return name === 'immer' ? [author('', form), author('-freezing', IMMER_FREEZING)] : [author('', form)]
}
