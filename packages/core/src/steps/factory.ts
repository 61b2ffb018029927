import { isTooLongToCache, remember } from '../cache.js'
import { isDirect } from '../data/fields.js'
import type { Sealed } from '../freezing.js'
import type { Abilities, Step } from './step.js'

/**
 * What a step is given at the call. It goes into its source at a `'key'`, or at an `'index or key'` where that may be an
 * array. Of a step whose parameter is the `'step'` itself, nothing is known but its methods.
 */
export type ParameterSort = 'key' | 'index or key' | 'test' | 'value' | 'step'

/** Stands in a template for a step that takes a parameter. */
export interface StepFactory extends Abilities {
  readonly create: (parameter: unknown) => Step
  readonly parameter: ParameterSort
  /** The field that the step compares with its parameter. */
  readonly compares: PropertyKey | undefined
}

/** What a template is made of: factories, and steps that are the same for every optic. */
export type StepOrFactory =
  | StepFactory
  | (Step & Partial<Record<'create' | 'parameter' | 'compares', undefined>>)

export function factoryOf(
  create: StepFactory['create'],
  parameter: ParameterSort,
  compares?: PropertyKey,
): StepFactory {
  const { form, name, traits, removes, elements, onMissing } = create(undefined)
  return { form, name, traits, removes, elements, onMissing, create, parameter, compares }
}

/** A key that every object inherits, or a very long one, has no factory. Its step is used whole. */
export type FactoryByKey = (key: unknown) => StepFactory | undefined

/** For a step that compares a field with its parameter: one factory for each field. */
export function factoriesByKey(make: (key: PropertyKey, parameter: unknown) => Step): FactoryByKey {
  const factories = new Map<unknown, StepFactory>()
  const start = (key: PropertyKey): StepFactory => factoryOf((value) => make(key, value), 'value', key)
  return (key) =>
    factories.get(key) ??
    (isDirect(key) && !isTooLongToCache(key) ? remember(factories, key, start(key)) : undefined)
}

const factoriesForWhole = new Map<string, StepFactory>()

const unseal = (step: unknown): Step => (step as Sealed<Step>)()

/** The factory whose parameter is the step itself, sealed. Any step can be used so. */
export function factoryForWhole(step: Step): StepFactory {
  const sort = `${step.name} ${step.form} ${step.traits} ${step.removes} ${step.onMissing}`
  return (
    factoriesForWhole.get(sort) ??
    remember(factoriesForWhole, sort, { ...factoryOf(() => step, 'step'), create: unseal, elements: false })
  )
}
