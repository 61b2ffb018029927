// Two copies of the package may meet in one program. They share steps, which are known by what they have.

import type { Fields } from './data/fields.js'
import { isOptic } from './data/sort.js'
import { describe } from './errors.js'
import { AtStep } from './steps/at.js'
import { DEFINED } from './steps/defined.js'
import { EachStep } from './steps/each.js'
import { EntryStep } from './steps/entry.js'
import { FindStep } from './steps/find.js'
import { OrElseStep } from './steps/or-else.js'
import { PropStep } from './steps/prop.js'
import type { AnyOptic, Step } from './steps/step.js'
import { type Kind, kindOf, TRAVERSAL, WRITE_ONLY } from './traits.js'

/** What the optics of every release have. */
export interface ForeignOptic extends AnyOptic {
  readonly engine: string
  readonly kind: Kind
}

/** Our own steps, by the published names of those that mean the same. */
const ALIKE: Partial<Record<string, new (given: never) => Step>> = {
  prop: PropStep,
  at: AtStep,
  entry: EntryStep,
  each: EachStep,
  find: FindStep,
  match: FindStep,
  orElse: OrElseStep,
  fallback: OrElseStep,
}

/** The most traits that an optic of a kind can have. */
function traitsOf(kind: Kind): number {
  let traits = TRAVERSAL | WRITE_ONLY
  while (traits && kindOf(traits) !== kind) traits--
  return traits
}

/**
 * The steps of early releases have only their published form, name and methods. Such a step does its own work, and
 * what it can do is taken from our step of that name, or else from the kind of its optic.
 */
export function adopt(step: Step, kind: Kind): Step {
  if (step.traits !== undefined) return step
  const { name, key } = step as Step & Fields
  const Alike = ALIKE[name]
  const others =
    name === 'defined'
      ? DEFINED
      : { traits: traitsOf(kind), removes: /^(indices|deep|keys|entries)$/.test(name) }
  const abilities = Object.create(Alike ? new Alike(key as never) : others)
  for (const method of ['read', 'write', 'some', 'map', 'toString'])
    abilities[method] = Reflect.get(step, method)?.bind(step)
  return Object.assign(Object.create(abilities), step)
}

/** The steps of any copy's optic. */
export function stepsOf(optic: unknown): readonly Step[] {
  if (!isOptic(optic)) throw new TypeError(`This needs an optic, but found ${describe(optic)}.`)
  const { steps, kind } = optic as ForeignOptic
  return steps.map((step) => adopt(step, kind))
}
