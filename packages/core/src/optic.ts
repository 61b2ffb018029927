import { remember } from './cache.js'
import type { Chain, Mapper, Step } from './engine.js'
import { describe, OpticError } from './errors.js'
import * as derive from './operations.js'
import { type Operation, unless, wrongKind } from './operations.js'
import { remove } from './remove.js'
import { Shape } from './shape.js'
import {
  type Collect,
  CustomPartsStep,
  CustomPartStep,
  type Modify,
  type Put,
  rebuilding,
  unchanged,
} from './steps/custom.js'
import { EACH, EachStep, FindStep } from './steps/elements.js'
import { DEFINED, OrElseStep, VariantStep, WhenStep } from './steps/guards.js'
import { AtStep, EntryStep, PropStep } from './steps/keyed.js'
import { PickStep } from './steps/pick.js'
import { type Kind, kindOf, MAY_MISS, OPTIONAL, PART, READ_ONLY, TRAVERSAL, WRITE_ONLY } from './traits.js'

const MAX_STEPS = 256

/**
 * An optic at run time: its last step, the optic before that, and an engine. Users see it through the `Optic`
 * interface, which documents each member.
 */
export class OpticObject implements Chain {
  readonly shape: Shape
  readonly traits: number
  readonly #parent: OpticObject | undefined
  readonly #step: Step | undefined
  #steps: Step[] | undefined

  // Operations are functions, made on first use, so that they work detached and keep their identity.
  #get: Operation | undefined
  #preview: Operation | undefined
  #matches: Operation | undefined
  #collect: Operation | undefined
  #reduce: Operation | undefined
  #set: Operation | undefined
  #modify: Operation | undefined
  #remove: Operation | undefined
  #build: Operation | undefined

  constructor(shape: Shape, traits: number, parent?: OpticObject, step?: Step) {
    this.shape = shape
    this.traits = traits
    this.#parent = parent
    this.#step = step
  }

  get steps(): readonly Step[] {
    return (this.#steps ??= this.#stepsInto(Array<Step>(this.shape.length)))
  }

  #stepsInto(steps: Step[]): Step[] {
    if (!this.#parent) return steps
    steps[this.shape.length - 1] = this.#step as Step
    return this.#parent.#stepsInto(steps)
  }

  get root(): OpticObject {
    return this.#parent?.root ?? this
  }

  extend(step: Step): OpticObject {
    const { runner, length, children, optic: shared } = this.shape
    const traits = this.traits | step.traits
    if (length === MAX_STEPS) throw new OpticError('limit', `An optic has at most ${MAX_STEPS} steps.`)
    if (traits & READ_ONLY && traits & WRITE_ONLY)
      wrongKind(this, `step "${step}"`, 'read-only or write-only steps')
    const isFixed = step instanceof PropStep || step === EACH || step === DEFINED
    const edge = step instanceof PropStep ? step.key : isFixed ? step : step.constructor
    const shape =
      children.get(edge) ??
      remember(children, edge, new Shape(runner, length + 1, isFixed ? step : undefined))
    const optic = shape.optic ?? new OpticObject(shape, traits, this, step)
    if (shared && isFixed) shape.optic = optic
    return optic
  }

  prop(key: PropertyKey): OpticObject {
    const shape = this.shape.children.get(key)
    // Optics are often built inline, on every call, so a known shape takes the shortest way.
    return shape
      ? (shape.optic ?? new OpticObject(shape, this.traits | PART, this, shape.step))
      : this.extend(new PropStep(key))
  }

  at(key: unknown): OpticObject {
    return this.extend(new AtStep(key))
  }

  entry(key: unknown): OpticObject {
    return this.extend(new EntryStep(key))
  }

  each(keep?: Put): OpticObject {
    return this.extend(keep ? new EachStep(keep) : EACH)
  }

  find(test: Mapper): OpticObject {
    return this.extend(new FindStep(test))
  }

  defined(): OpticObject {
    return this.extend(DEFINED)
  }

  orElse(fallback: unknown): OpticObject {
    return this.extend(new OrElseStep(fallback))
  }

  when(test: Mapper): OpticObject {
    return this.extend(new WhenStep(test))
  }

  variant(key: PropertyKey, tag: unknown): OpticObject {
    return this.extend(new VariantStep(key, tag))
  }

  pick(...keys: PropertyKey[]): OpticObject {
    return this.extend(new PickStep(keys))
  }

  compose(inner: unknown): OpticObject {
    return internal(inner).steps.reduce<OpticObject>((outer, step) => outer.extend(step), this)
  }

  iso(to: Mapper, from: Mapper, label?: string): OpticObject {
    return this.extend(new CustomPartStep('iso', 0, to, (_, value) => from(value), label))
  }

  lens(get: Mapper, set: Put, label?: string): OpticObject {
    return this.extend(new CustomPartStep('lens', PART, get, set, label))
  }

  prism(match: Mapper, build: Mapper, label?: string): OpticObject {
    return this.extend(new CustomPartStep('prism', MAY_MISS, match, (_, value) => build(value), label))
  }

  optional(match: Mapper, set: Put, label?: string): OpticObject {
    return this.extend(new CustomPartStep('optional', OPTIONAL, match, set, label))
  }

  traversal(collect: Collect, rebuild: Put, label?: string): OpticObject {
    return this.extend(
      new CustomPartsStep('traversal', TRAVERSAL, collect, rebuilding(collect, rebuild), label),
    )
  }

  getter(get: Mapper, label?: string): OpticObject {
    return this.extend(new CustomPartStep('getter', PART | READ_ONLY, get, unchanged, label))
  }

  fold(collect: Collect, label?: string): OpticObject {
    return this.extend(new CustomPartsStep('fold', TRAVERSAL | READ_ONLY, collect, unchanged, label))
  }

  setter(modify: Modify, label?: string): OpticObject {
    return this.extend(new CustomPartsStep('setter', TRAVERSAL | WRITE_ONLY, () => [], modify, label))
  }

  get get(): Operation {
    return (this.#get ??= unless(this, MAY_MISS, 'get', derive.get))
  }

  get preview(): Operation {
    return (this.#preview ??= unless(this, WRITE_ONLY, 'preview', derive.preview))
  }

  get matches(): Operation {
    return (this.#matches ??= unless(this, WRITE_ONLY, 'matches', derive.matches))
  }

  get collect(): Operation {
    return (this.#collect ??= unless(this, WRITE_ONLY, 'collect', derive.collect))
  }

  get reduce(): Operation {
    return (this.#reduce ??= unless(this, WRITE_ONLY, 'reduce', derive.reduce))
  }

  get set(): Operation {
    return (this.#set ??= unless(this, READ_ONLY, 'set', derive.set))
  }

  get modify(): Operation {
    return (this.#modify ??= unless(this, READ_ONLY, 'modify', derive.modify))
  }

  get remove(): Operation {
    return (this.#remove ??= unless(this, READ_ONLY, 'remove', remove))
  }

  get build(): Operation {
    return (this.#build ??= unless(this, PART, 'build', derive.build))
  }

  get kind(): Kind {
    return kindOf(this.traits)
  }

  get engine(): string {
    return this.shape.runner.name
  }

  toString(): string {
    return this.steps.join('').replace(/^\./, '')
  }
}

/** From the typed interface to the object behind it. */
export function internal(optic: unknown): OpticObject {
  if (optic instanceof OpticObject) return optic
  throw new TypeError(`This needs an optic, but found ${describe(optic)}.`)
}

/** The same, for a function that cannot work with some traits. */
export function suited(given: unknown, banned: number, operation: string): OpticObject {
  const optic = internal(given)
  if (optic.traits & banned) wrongKind(optic, operation)
  return optic
}

/** From the object back to the typed interface, whose types exist only at compile time. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller's return type says which
export function typed<Interface>(optic: OpticObject): Interface {
  return optic as Interface
}
