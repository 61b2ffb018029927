import type { Fields } from './data/fields.js'
import { OpticError } from './errors.js'
import { holeAt, HOLES, type Holes } from './holes.js'
import { keep, KEPT, type Kept, kept, keptOperation } from './kept.js'
import { MAX_STEPS } from './limits.js'
import {
  build,
  collect,
  first,
  matches,
  preview,
  reduce,
  remove,
  type UserOperation,
  write,
  wrongKind,
} from './operations.js'
import { stepsOf } from './other-copies.js'
import { Place, type Stop } from './place.js'
import { type LinkedChain, PLACE, type Runner } from './runner.js'
import { AT } from './steps/at.js'
import { blankForWhole, type Edge, sealed } from './steps/blank.js'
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
import { EACH, EACH_THAT, type Keep } from './steps/each.js'
import { ENTRY } from './steps/entry.js'
import { FIND } from './steps/find.js'
import { OR_ELSE } from './steps/or-else.js'
import { PickStep } from './steps/pick.js'
import { PropStep } from './steps/prop.js'
import type { Mapper, Step } from './steps/step.js'
import { variantBy, VariantStep } from './steps/variant.js'
import { WHEN } from './steps/when.js'
import { type Kind, kindOf, MAY_MISS, OPTIONAL, PART, READ_ONLY, TRAVERSAL, WRITE_ONLY } from './traits.js'
import type { OpticFunction } from './types/optic.js'

const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom')

/**
 * An optic at run time: a place and its holes. Users see it through the `Optic` interface, which documents each member.
 *
 * One is made for each step of each call that builds its optic inline, so it has few fields, and none is `#private`:
 * React Native's compiler turns each of those into calls. Optics are also kept in users' state. So the fields have
 * symbols for names, which keeps them out of JSON, structured clones and stores' checks for mutation.
 */
export abstract class OpticObject implements LinkedChain {
  declare readonly [PLACE]: () => Place<Runner>
  declare readonly [HOLES]: Holes | undefined
  declare [KEPT]: Kept | undefined

  /** Consoles show the tag, and Vue leaves alone what has one. */
  get [Symbol.toStringTag](): string {
    return `${this.kind} ${this}`
  }

  /** Node's console would show the fields too. */
  [INSPECT](): string {
    return `Optic [${this[Symbol.toStringTag]}]`
  }

  /** Valtio leaves alone what has this key, whatever it holds. */
  get [Symbol.iterator](): undefined {
    return undefined
  }

  get shape(): Place<Runner> {
    return this[PLACE]()
  }

  get traits(): number {
    return this.shape.traits
  }

  get steps(): readonly Step[] {
    return (kept<() => Step[]>(this, 'steps') ?? keep(this, 'steps', stepsWithHoles(this)))()
  }

  /** The optic after one more edge. `hole` is for a blank. */
  along(step: Edge, hole?: unknown): OpticObject {
    return step.field === undefined ? longer(this, step, hole) : this.prop(step.field)
  }

  /** The optic after any step, of any copy of the package. */
  extend(step: Step): OpticObject {
    return step.field === undefined ? longer(this, blankForWhole(step), sealed(step)) : this.prop(step.field)
  }

  prop(key: PropertyKey): OpticObject {
    return longer(this, undefined, key)
  }

  at(key: unknown): OpticObject {
    return longer(this, AT, key)
  }

  entry(key: unknown): OpticObject {
    return longer(this, ENTRY, key)
  }

  each(test?: Keep): OpticObject {
    return longer(this, test ? EACH_THAT : EACH, test)
  }

  find(test: Mapper): OpticObject {
    return longer(this, FIND, test)
  }

  defined(): OpticObject {
    return longer(this, DEFINED)
  }

  orElse(fallback: unknown): OpticObject {
    return longer(this, OR_ELSE, fallback)
  }

  when(test: Mapper): OpticObject {
    return longer(this, WHEN, test)
  }

  variant(key: PropertyKey, tag: unknown): OpticObject {
    const blank = variantBy(key)
    return blank ? longer(this, blank, tag) : this.extend(new VariantStep(key, tag))
  }

  pick(...keys: PropertyKey[]): OpticObject {
    return this.extend(new PickStep(keys))
  }

  compose(inner: unknown): OpticObject {
    if (!(inner instanceof OpticObject))
      return stepsOf(inner).reduce<OpticObject>((outer, step) => outer.extend(step), this)
    return inner.shape.way.reduce<OpticObject>(
      (outer, stop) => outer.along(stop.step, holeOf(inner, stop)),
      this,
    )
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
    return keptOperation(this, 'get') ?? keep(this, 'get', first(this))
  }

  get preview(): UserOperation {
    return keptOperation(this, 'preview') ?? keep(this, 'preview', preview(this))
  }

  get matches(): UserOperation {
    return keptOperation(this, 'matches') ?? keep(this, 'matches', matches(this))
  }

  get collect(): UserOperation {
    return keptOperation(this, 'collect') ?? keep(this, 'collect', collect(this))
  }

  get reduce(): UserOperation {
    return keptOperation(this, 'reduce') ?? keep(this, 'reduce', reduce(this))
  }

  get set(): UserOperation {
    return keptOperation(this, 'set') ?? keep(this, 'set', write(this, 'set'))
  }

  get modify(): UserOperation {
    return keptOperation(this, 'modify') ?? keep(this, 'modify', write(this, 'modify'))
  }

  get remove(): UserOperation {
    return keptOperation(this, 'remove') ?? keep(this, 'remove', remove(this))
  }

  get build(): UserOperation {
    return keptOperation(this, 'build') ?? keep(this, 'build', build(this))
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

/** It is a function, since React Native's compiler starts each constructor of a class with a check that costs as much as the rest. */
const Optic = function (this: Fields, place: Place, holes?: Holes): void {
  this[PLACE] = place.handle
  this[HOLES] = holes
  this[KEPT] = undefined
} as unknown as new (place: Place<Runner>, holes?: Holes) => OpticObject

Optic.prototype = OpticObject.prototype

/** The hole of the step that leads to a stop on the optic's way, if that step has one. */
const holeOf = (optic: OpticObject, { step, holes }: Stop): unknown =>
  step.fill && holeAt(optic, optic.shape.holes - holes)

/** The steps are behind a function, where no store can freeze them. */
function stepsWithHoles(optic: OpticObject): () => Step[] {
  const steps = optic.shape.way.map((stop) =>
    stop.step.fill ? stop.step.fill(holeOf(optic, stop)) : stop.step,
  )
  return () => steps
}

/**
 * The optic after an edge, which is `given` its hole, or with no edge, after the field that is `given`.
 *
 * This is one long function on purpose. V8 would put a shorter one in line at every step of every reducer, and an
 * application would outgrow the processor's caches.
 */
function longer(outer: OpticObject, edge: Edge | undefined, given?: unknown): OpticObject {
  const here = outer[PLACE]()
  // An optic that is built inline takes the same edges each time.
  let place = edge ? here.lastByEdge : here.lastByKey
  if (!place || (edge ? place.step !== edge : here.lastKey !== given)) {
    place = here.children?.get(edge ?? given)
    if (!place) {
      const step: Edge = edge ?? new PropStep(given as PropertyKey)
      const traits = here.traits | step.traits
      if (here.length === MAX_STEPS) throw new OpticError('limit', `An optic has at most ${MAX_STEPS} steps.`)
      if (traits & READ_ONLY && traits & WRITE_ONLY)
        wrongKind(outer, `step "${step.fill ? step.fill(given) : step}"`, 'read-only or write-only steps')
      place = here.addChild(step)
      if (!place.holes) place.optic = new Optic(place)
    } else if (edge) here.lastByEdge = place
    else {
      here.lastKey = given
      here.lastByKey = place
    }
  }
  if (edge?.fill) return new Optic(place, { last: given, earlier: outer[HOLES] })
  return (place.optic as OpticObject | undefined) ?? new Optic(place, outer[HOLES])
}

/** The optic at a place that is known to lie beyond `outer`, given the holes of the steps between them. */
export function opticAt(place: Place<Runner>, outer: OpticObject, holes: readonly unknown[]): OpticObject {
  let all = outer[HOLES]
  for (let index = 0; index < holes.length; index++) all = { last: holes[index], earlier: all }
  return (place.optic as OpticObject | undefined) ?? new Optic(place, all)
}

/** The `optic` function of an engine that runs every operation itself. */
export function defineRunner(runner: Runner): OpticFunction {
  const place = new Place(runner)
  const root = (runner.root = place.optic = new Optic(place))
  return () => typed(root)
}

/** From the object back to the typed interface, whose types exist only at compile time. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller's return type says which
export function typed<Interface>(optic: OpticObject): Interface {
  return optic as Interface
}
