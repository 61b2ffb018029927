import { describe, OpticError } from './errors.js'
import { MAX_STEPS } from './limits.js'
import {
  build,
  collect,
  first,
  matches,
  offer,
  preview,
  reduce,
  remove,
  type ShapedChain,
  type UserOperation,
  write,
  wrongKind,
} from './operations.js'
import type { Runner } from './runner.js'
import { Shape } from './shape.js'
import { AtStep } from './steps/at.js'
import {
  type Collect,
  CustomPartsStep,
  CustomPartStep,
  type Modify,
  type Put,
  rebuilding,
  unchanged,
} from './steps/custom.js'
import { DEFINED } from './steps/defined.js'
import { EACH, EachStep } from './steps/each.js'
import { EntryStep } from './steps/entry.js'
import { FindStep } from './steps/find.js'
import { OrElseStep } from './steps/or-else.js'
import { PickStep } from './steps/pick.js'
import { PropStep } from './steps/prop.js'
import type { Mapper, Step } from './steps/step.js'
import { VariantStep } from './steps/variant.js'
import { WhenStep } from './steps/when.js'
import { type Kind, kindOf, MAY_MISS, OPTIONAL, PART, READ_ONLY, TRAVERSAL, WRITE_ONLY } from './traits.js'
import type { OpticFunction } from './types/optic.js'

/**
 * An optic at run time: its last step, the optic before that, and a shape. Users see it through the `Optic`
 * interface, which documents each member.
 *
 * Optics are kept in users' state. So this has no field that a store could freeze or replace, and it asks not to be
 * wrapped in a Proxy.
 */
export class OpticObject implements ShapedChain {
  readonly #shape: Shape
  readonly #traits: number
  readonly #parent: OpticObject | undefined
  readonly #step: Step | undefined
  #steps: Step[] | undefined

  // Operations are made on first use and kept, so that they work detached and keep their identity.
  #get: UserOperation | undefined
  #preview: UserOperation | undefined
  #matches: UserOperation | undefined
  #collect: UserOperation | undefined
  #reduce: UserOperation | undefined
  #set: UserOperation | undefined
  #modify: UserOperation | undefined
  #remove: UserOperation | undefined
  #build: UserOperation | undefined

  constructor(shape: Shape, traits: number, parent?: OpticObject, step?: Step) {
    this.#shape = shape
    this.#traits = traits
    this.#parent = parent
    this.#step = step
    if (!parent || (parent.#shape.optic && shape.step)) shape.optic = this
  }

  /** Consoles show the tag, and Vue leaves alone what has one. */
  get [Symbol.toStringTag](): string {
    return `${this.kind} ${this}`
  }

  /** Valtio leaves alone what has this key, whatever it holds. */
  get [Symbol.iterator](): undefined {
    return undefined
  }

  get shape(): Shape {
    return this.#shape
  }

  get traits(): number {
    return this.#traits
  }

  get steps(): readonly Step[] {
    // Not by recursion: Hermes has little stack for getters.
    return (this.#steps ??= [...Array(this.#shape.length)]
      .map((_, distance) => this.stepFromEnd(distance))
      .reverse())
  }

  stepFromEnd(distance: number): Step {
    // oxlint-disable-next-line typescript/no-this-alias -- a loop can be inlined, and recursion cannot
    let optic: OpticObject = this
    for (let left = distance; left > 0; left--) optic = optic.#parent as OpticObject
    return optic.#step as Step
  }

  extend(step: Step): OpticObject {
    const traits = this.#traits | step.traits
    if (this.#shape.length === MAX_STEPS)
      throw new OpticError('limit', `An optic has at most ${MAX_STEPS} steps.`)
    if (traits & READ_ONLY && traits & WRITE_ONLY)
      wrongKind(this, `step "${step}"`, 'read-only or write-only steps')
    const shape = this.#shape.childFor(step)
    return (shape.optic as OpticObject | undefined) ?? new OpticObject(shape, traits, this, step)
  }

  prop(key: PropertyKey): OpticObject {
    // Optics are often built inline, on every call, and a known shape has the step already.
    const shape = this.#shape.childAlong(key)
    if (!shape) return this.extend(new PropStep(key))
    return (
      (shape.optic as OpticObject | undefined) ??
      new OpticObject(shape, this.#traits | PART, this, shape.step)
    )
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

  get get(): UserOperation {
    return (this.#get ??= offer(this, 'get', MAY_MISS, first))
  }

  get preview(): UserOperation {
    return (this.#preview ??= offer(this, 'preview', WRITE_ONLY, preview))
  }

  get matches(): UserOperation {
    return (this.#matches ??= offer(this, 'matches', WRITE_ONLY, matches))
  }

  get collect(): UserOperation {
    return (this.#collect ??= offer(this, 'collect', WRITE_ONLY, collect))
  }

  get reduce(): UserOperation {
    return (this.#reduce ??= offer(this, 'reduce', WRITE_ONLY, reduce))
  }

  get set(): UserOperation {
    return (this.#set ??= offer(this, 'set', READ_ONLY, write))
  }

  get modify(): UserOperation {
    return (this.#modify ??= offer(this, 'modify', READ_ONLY, write))
  }

  get remove(): UserOperation {
    return (this.#remove ??= offer(this, 'remove', READ_ONLY, remove))
  }

  get build(): UserOperation {
    return (this.#build ??= offer(this, 'build', PART, build))
  }

  get kind(): Kind {
    return kindOf(this.#traits)
  }

  get engine(): string {
    return this.#shape.runner.name
  }

  toString(): string {
    return this.steps.join('').replace(/^\./, '')
  }
}

/** The `optic` function of an engine that runs every operation itself. */
export function defineRunner(runner: Runner): OpticFunction {
  const root = (runner.root = new OpticObject(new Shape(runner, 0), 0))
  return () => typed(root)
}

/** The optic with no steps, of the same engine. */
export function rootOf(optic: OpticObject): OpticObject {
  return optic.shape.runner.root as OpticObject
}

/** It may be of another copy of the package, and so of another class. */
export function isOptic(value: unknown): value is OpticObject {
  return !!(value as OpticObject | undefined)?.stepFromEnd
}

/** From the typed interface to the object behind it. */
export function internal(optic: unknown): OpticObject {
  if (isOptic(optic)) return optic
  throw new TypeError(`This needs an optic, but found ${describe(optic)}.`)
}

/** The same, for a function that cannot work with some traits. */
export function internalWithout(given: unknown, banned: number, operation: string): OpticObject {
  const optic = internal(given)
  if (optic.traits & banned) wrongKind(optic, operation)
  return optic
}

/** From the object back to the typed interface, whose types exist only at compile time. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller's return type says which
export function typed<Interface>(optic: OpticObject): Interface {
  return optic as Interface
}
