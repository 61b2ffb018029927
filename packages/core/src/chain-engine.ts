// The simpler way to write an engine, for one optic at a time. It is an adapter on the contract of `engine.ts`.

import type { Applicative, Apply, TypeLambda } from './applicative.js'
import { MISS } from './data/fields.js'
import type { BatchProgram, Found, Operation, Program, Template, Write } from './engine.js'
import { partOf } from './errors.js'
import { keep, type Keeper, kept } from './freezing.js'
import { defineTemplateEngine } from './optic.js'
import type { AnyOptic, GuardStep, Mapper, Step } from './steps/step.js'
import type { OpticFunction } from './types/optic.js'

/** An optic, as an engine of `defineEngine` is given it. */
export interface Chain extends AnyOptic {
  /** One object for all optics of a template. Its `cache` is the engine's to use. */
  readonly shape: { cache?: unknown }
}

/** Is shown one focus, and returns `true` to stop the walk. */
export type Visitor = (focus: unknown) => boolean

/** One update of a batch: `f` applied to the foci of `chain`. */
export interface Edit {
  /** Where it writes. */
  readonly chain: Chain
  /** What it does to each focus. */
  readonly f: Mapper
  /** The update itself, unfused. */
  readonly update: Mapper
}

/**
 * An engine that works for each optic anew. Each method turns a chain into a function; core calls it when an optic first needs
 * the operation, and only if the optic's kind allows it. Core derives the optional ones from `some` and `modify`.
 */
export interface Engine {
  /** What an optic's `engine` property says. */
  readonly name: string
  /** Shows the foci to `visit`, in order, until it returns `true`. Returns whether it did. */
  some(chain: Chain): (source: unknown, visit: Visitor) => boolean
  /** Applies `f`, with one argument, to each focus in order. What did not change keeps its identity. */
  modify(chain: Chain): (source: unknown, f: Mapper) => unknown
  /** The first focus, or `MISS`. */
  first?(chain: Chain): (source: unknown) => unknown
  /** All foci, in order. */
  collect?(chain: Chain): (source: unknown) => unknown[]
  /** Replaces each focus by `value`. */
  set?(chain: Chain): (source: unknown, value: unknown) => unknown
  /** Applies two or more edits, left to right. An object that a callback has seen must never change. */
  batch?(edits: readonly Edit[]): Mapper
  /** `modify` with effects, combined left to right. */
  traverse?<F extends TypeLambda>(
    chain: Chain,
    applicative: Applicative<F>,
  ): (source: unknown, f: (focus: unknown) => Apply<F, unknown>) => Apply<F, unknown>
}

type Operate = (source: unknown, argument: unknown) => unknown

const chainOf = (optic: AnyOptic, steps: readonly Step[]): Chain => ({ ...partOf(optic, steps), shape: {} })

function read(engine: Engine, chain: Chain, { name, atFocus }: Operation): Operate {
  if (name === 'first' && engine.first) return engine.first(chain)
  const collect = name === 'collect' && engine.collect?.(chain)
  if (collect) {
    return (source, found) => {
      const values = collect(source)
      Object.assign(found as Found, { values, size: values.length })
      return MISS
    }
  }
  const some = engine.some(chain)
  return (source, argument) => {
    let result: unknown = MISS
    some(source, (focus) => (result = atFocus(focus, argument)) !== MISS)
    return result
  }
}

/** Such an engine knows nothing of removing: it goes as far as the container, whose step does the rest. */
function remove(engine: Engine, chain: Chain, index: number): Operate {
  // Only guards are left, and an earlier step deletes.
  if (index < 0) return (source) => dropIfFocus(chain, chain.steps, source)
  const [remover, ...guards] = chain.steps.slice(index) as [Exclude<Step, GuardStep>, ...Step[]]
  const drop: Mapper = (part) => dropIfFocus(chain, guards, part)
  const removeFrom: Mapper = (container) => {
    if (remover.form === 'parts') return remover.map(container, drop, chain)
    const part = remover.read(container, chain)
    return part !== MISS && drop(part) === MISS ? remover.write(container, MISS, chain) : container
  }
  const modify = engine.modify(chainOf(chain, chain.steps.slice(0, index)))
  return (source) => modify(source, removeFrom)
}

const dropIfFocus = (chain: Chain, guards: readonly Step[], part: unknown): unknown =>
  guards.some((guard) => (guard as GuardStep).read(part, chain) === MISS) ? part : MISS

function operate(engine: Engine, { steps }: Template, operation: Operation, optic: AnyOptic): Operate {
  const { name, reads } = operation
  const isWhole = name !== 'remove' && steps.length === optic.steps.length
  const chain = isWhole
    ? (optic as Chain)
    : chainOf(
        optic,
        steps.map((step) => step.bind(optic)),
      )
  if (reads) return read(engine, chain, operation)
  if (name === 'remove')
    return remove(
      engine,
      chain,
      steps.findIndex(({ deletes }) => deletes),
    )
  if (name === 'set' && engine.set) return engine.set(chain)
  const modify = engine.modify(chain)
  return name === 'set' ? (source, value) => modify(source, () => value) : (modify as Operate)
}

/** Each optic that comes keeps a function of its own. */
function programOf(engine: Engine, template: Template, operation: Operation): Program {
  const key = Symbol(operation.name)
  return {
    run: (source, argument, optic) =>
      (
        kept<Operate>(optic as Keeper, key) ??
        keep(optic as Keeper, key, operate(engine, template, operation, optic))
      )(source, argument),
  }
}

function editOf({ optic, operation, argument, update }: Write): Edit {
  return {
    chain: optic as Chain,
    update,
    f: operation.name === 'set' ? () => argument : (argument as Mapper),
  }
}

function batchOf(engine: Engine): BatchProgram {
  const made = new WeakMap<readonly Write[], Mapper | undefined>()
  return {
    run(source, writes) {
      if (!made.has(writes)) made.set(writes, engine.batch?.(writes.map(editOf)))
      return (made.get(writes) as Mapper)(source)
    },
  }
}

/**
 * Turns an engine that works for each optic anew into its `optic` function. One of `defineTemplateEngine` is faster
 * for optics that are built inline.
 *
 * @example
 * export const optic = defineEngine({ name: 'mine', some, modify })
 */
export function defineEngine(engine: Engine): OpticFunction {
  const traverse = engine.traverse?.bind(engine)
  return defineTemplateEngine({
    name: engine.name,
    program: (template, operation) => programOf(engine, template, operation),
    ...(engine.batch && { batch: () => batchOf(engine) }),
    ...(traverse && {
      traverse: () => (source, f, optic, applicative) => traverse(optic as Chain, applicative)(source, f),
    }),
  })
}
