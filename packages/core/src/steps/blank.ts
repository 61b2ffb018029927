import { isTooLongToCache, remember } from '../cache.js'
import { isDirect } from '../data/fields.js'
import type { Abilities, Step } from './step.js'

/** A step, less the key, function or value that is given to it at the call: its hole. */
export interface Blank extends Abilities {
  /** The whole step. */
  readonly fill: (hole: unknown) => Step
  /** What the hole is, if the step goes into its source there. */
  readonly hole?: 'key' | 'index or key' | undefined
  /** The field that the step compares with its hole. It is none that every object inherits. */
  readonly compares?: PropertyKey | undefined
}

/** What leads to a place: a blank, or a step that is the same for every optic. */
export type Edge = Blank | (Step & Partial<Record<'fill' | 'hole' | 'compares', undefined>>)

export function blankOf(fill: Blank['fill'], more?: Pick<Blank, 'hole' | 'compares'>): Blank {
  const { form, name, traits, removes, elements, onMissing } = fill(undefined)
  return { form, name, traits, removes, elements, onMissing, fill, ...more }
}

/** It gives nothing for a key that needs care. Such a step is used whole. */
export type BlankByKey = (key: unknown) => Blank | undefined

/** For a step that compares a field with its hole: one blank for each field. */
export function blanksByKey(make: (key: PropertyKey, hole: unknown) => Step): BlankByKey {
  const blanks = new Map<unknown, Blank>()
  const start = (key: PropertyKey): Blank => blankOf((hole) => make(key, hole), { compares: key })
  return (key) =>
    blanks.get(key) ??
    (isDirect(key) && !isTooLongToCache(key) ? remember(blanks, key, start(key)) : undefined)
}

const wholeSteps = new Map<string, Blank>()

/** The blank whose hole is the step itself. Any step can be used so. Engines know nothing of it but its methods. */
export function blankForWhole({ form, name, traits, removes, onMissing }: Step): Blank {
  const sort = `${name} ${form} ${traits}`
  return (
    wholeSteps.get(sort) ??
    remember(wholeSteps, sort, { form, name: 'whole', traits, removes, onMissing, fill: unseal })
  )
}

/** The hole for such a blank. A store that freezes all that it can reach must not reach a step's insides. */
export const sealed =
  (step: Step): unknown =>
  () =>
    step

const unseal = (hole: unknown): Step => (hole as () => Step)()
