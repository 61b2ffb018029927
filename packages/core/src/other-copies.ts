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
import { type Kind, TRAITS_OF_KIND } from './traits.js'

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

const adopted = new WeakMap<Step, Step>()

/**
 * The steps of early releases have only their published form, name and methods. Such a step does its own work, and
 * what it can do is taken from our step of that name, or else from the kind of its optic.
 */
function adopt(step: Step & Fields, kind: Kind): Step {
  if (step.traits !== undefined) return step
  const { name, key, wrapped, members } = step
  const Alike = ALIKE[name]
  const traits = TRAITS_OF_KIND[name as Kind] ?? TRAITS_OF_KIND[kind]
  const abilities = Alike
    ? new Alike(key as never)
    : { traits, removes: /^(indices|deep|keys|entries)$/.test(name) }
  const own = Object.assign(Object.create(name === 'defined' ? DEFINED : abilities), step, {
    ...(!!wrapped && { wrapped: adopt(wrapped as Step & Fields, kind) }),
    ...(Array.isArray(members) && {
      members: members.map((member) => ({ steps: stepsOf(member), toString: () => String(member) })),
    }),
  })
  for (const method of ['read', 'write', 'some', 'map', 'toString'])
    own[method] = (step[method] as (() => unknown) | undefined)?.bind(step)
  return adopted.get(step) ?? (adopted.set(step, own), own)
}

/** The steps of any copy's optic. */
export function stepsOf(optic: unknown): readonly Step[] {
  if (!isOptic(optic)) throw new TypeError(`This needs an optic, but found ${describe(optic)}.`)
  const { steps, kind } = optic as ForeignOptic
  return steps.map((step) => adopt(step as Step & Fields, kind))
}
