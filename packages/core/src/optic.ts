import type { Fields } from './data/fields.js'
import type { TemplateEngine } from './engine.js'
import { OpticError } from './errors.js'
import { keep, KEPT, type Kept, kept, keptMethod, seal, type Sealed } from './freezing.js'
import { MAX_STEPS } from './limits.js'
import {
  build,
  collect,
  first,
  matches,
  preview,
  reduce,
  remove,
  type Method,
  write,
  wrongKind,
} from './methods.js'
import { stepsOf } from './other-copies.js'
import { type ParameterList, PARAMETERS } from './parameters.js'
import { AT } from './steps/at.js'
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
import { factoryForWhole, type StepOrFactory } from './steps/factory.js'
import { FIND } from './steps/find.js'
import { OR_ELSE } from './steps/or-else.js'
import { PickStep } from './steps/pick.js'
import { PropStep } from './steps/prop.js'
import type { Mapper, Step } from './steps/step.js'
import { variantBy, VariantStep } from './steps/variant.js'
import { WHEN } from './steps/when.js'
import { TEMPLATE, type TemplatedOptic, TemplateObject } from './template.js'
import { type Kind, kindOf, MAY_MISS, OPTIONAL, PART, READ_ONLY, TRAVERSAL, WRITE_ONLY } from './traits.js'
import type { OpticFunction } from './types/optic.js'

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/**
 * An optic at run time: a template and its parameters. Users see it through the `Optic` interface, which documents each member.
 *
 * One is made for each step of each call that builds its optic inline, so it has few fields, and none is `#private`:
 * React Native's compiler turns each of those into calls. Optics are also kept in users' state. So the fields have
 * symbols for names, which keeps them out of JSON, structured clones and stores' checks for mutation.
 */
export abstract class OpticObject implements TemplatedOptic {
  declare readonly [TEMPLATE]: Sealed<TemplateObject>
  declare readonly [PARAMETERS]: ParameterList | undefined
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

  get template(): TemplateObject {
    return this[TEMPLATE]()
  }

  /** The template, under the name that engines of `defineEngine` know. */
  get shape(): TemplateObject {
    return this[TEMPLATE]()
  }

  get traits(): number {
    return this.template.traits
  }

  get steps(): readonly Step[] {
    const bound = (): Step[] => this.template.steps.map((step) => step.bind(this))
    return (kept<Sealed<Step[]>>(this, 'steps') ?? keep(this, 'steps', seal(bound())))()
  }

  /** The optic with one more step: one that is the same for every optic, or what a factory makes of `parameter`. */
  along(step: StepOrFactory, parameter?: unknown): OpticObject {
    return step.field === undefined ? longer(this, step, parameter) : this.prop(step.field)
  }

  /** The optic with any step after it, of any copy of the package. */
  withStep(step: Step): OpticObject {
    return step.field === undefined ? longer(this, factoryForWhole(step), seal(step)) : this.prop(step.field)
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

  variant(key: PropertyKey, tag: unknown, ...otherTags: unknown[]): OpticObject {
    if (otherTags.length) return this.withStep(new VariantStep(key, tag, otherTags))
    const factory = variantBy(key)
    return factory ? longer(this, factory, tag) : this.withStep(new VariantStep(key, tag))
  }

  pick(...keys: PropertyKey[]): OpticObject {
    return this.withStep(new PickStep(keys))
  }

  compose(inner: unknown): OpticObject {
    if (!(inner instanceof OpticObject))
      return stepsOf(inner).reduce<OpticObject>((outer, step) => outer.withStep(step), this)
    return inner.template.steps.reduce<OpticObject>(
      (outer, { template, parameter, parameterIn }) =>
        outer.along(template.last as StepOrFactory, parameter && parameterIn(inner)),
      this,
    )
  }

  iso(to: Mapper, from: Mapper, label?: string): OpticObject {
    return this.withStep(new CustomPartStep('iso', 0, to, (_, value) => from(value), label))
  }

  lens(get: Mapper, set: Put, label?: string): OpticObject {
    return this.withStep(new CustomPartStep('lens', PART, get, set, label))
  }

  prism(match: Mapper, build: Mapper, label?: string): OpticObject {
    return this.withStep(new CustomPartStep('prism', MAY_MISS, match, (_, value) => build(value), label))
  }

  optional(match: Mapper, set: Put, label?: string): OpticObject {
    return this.withStep(new CustomPartStep('optional', OPTIONAL, match, set, label))
  }

  traversal(collect: Collect, rebuild: Put, label?: string): OpticObject {
    return this.withStep(
      new CustomPartsStep('traversal', TRAVERSAL, collect, rebuilding(collect, rebuild), label),
    )
  }

  getter(get: Mapper, label?: string): OpticObject {
    return this.withStep(new CustomPartStep('getter', PART | READ_ONLY, get, unchanged, label))
  }

  fold(collect: Collect, label?: string): OpticObject {
    return this.withStep(new CustomPartsStep('fold', TRAVERSAL | READ_ONLY, collect, unchanged, label))
  }

  setter(modify: Modify, label?: string): OpticObject {
    return this.withStep(new CustomPartsStep('setter', TRAVERSAL | WRITE_ONLY, () => [], modify, label))
  }

  get get(): Method {
    return keptMethod(this, 'get') ?? keep(this, 'get', first(this))
  }

  get preview(): Method {
    return keptMethod(this, 'preview') ?? keep(this, 'preview', preview(this))
  }

  get matches(): Method {
    return keptMethod(this, 'matches') ?? keep(this, 'matches', matches(this))
  }

  get collect(): Method {
    return keptMethod(this, 'collect') ?? keep(this, 'collect', collect(this))
  }

  get reduce(): Method {
    return keptMethod(this, 'reduce') ?? keep(this, 'reduce', reduce(this))
  }

  get set(): Method {
    return keptMethod(this, 'set') ?? keep(this, 'set', write(this, 'set'))
  }

  get modify(): Method {
    return keptMethod(this, 'modify') ?? keep(this, 'modify', write(this, 'modify'))
  }

  get remove(): Method {
    return keptMethod(this, 'remove') ?? keep(this, 'remove', remove(this))
  }

  get build(): Method {
    return keptMethod(this, 'build') ?? keep(this, 'build', build(this))
  }

  get kind(): Kind {
    return kindOf(this.traits)
  }

  get engine(): string {
    return this.template.engine.name
  }

  toString(): string {
    return this.steps.join('').replace(/^\./, '')
  }
}

/** `OpticObject`'s constructor. React Native's compiler would start that of a class with a check that costs as much as the rest. */
const Optic = function (this: Fields, template: TemplateObject, parameters?: ParameterList): void {
  this[TEMPLATE] = template.sealed
  this[PARAMETERS] = parameters
  this[KEPT] = undefined
} as unknown as new (template: TemplateObject, parameters?: ParameterList) => OpticObject

Optic.prototype = OpticObject.prototype

/**
 * The optic with one more step, whose parameter is `given`. With no step, it goes to the field that is `given`.
 *
 * This is one long function on purpose. V8 would put a shorter one in line at every step of every reducer, and an
 * application would outgrow the processor's caches.
 */
function longer(outer: OpticObject, step: StepOrFactory | undefined, given?: unknown): OpticObject {
  const here = outer[TEMPLATE]()
  // An optic that is built inline takes the same steps each time.
  let next = step ? here.lastByStep : here.lastByKey
  if (!next || (step ? next.last !== step : here.lastKey !== given)) {
    next = here.children?.get(step ?? given)
    if (!next) {
      const last: StepOrFactory = step ?? new PropStep(given as PropertyKey)
      const traits = here.traits | last.traits
      if (here.length === MAX_STEPS) throw new OpticError('limit', `An optic has at most ${MAX_STEPS} steps.`)
      if (traits & READ_ONLY && traits & WRITE_ONLY)
        wrongKind(outer, `step "${last.create ? last.create(given) : last}"`, 'read-only or write-only steps')
      next = here.addChild(last)
      if (!next.parameters) next.optic = new Optic(next)
    } else if (step) here.lastByStep = next
    else {
      here.lastKey = given
      here.lastByKey = next
    }
  }
  if (step?.create) return new Optic(next, { last: given, earlier: outer[PARAMETERS] })
  return (next.optic as OpticObject | undefined) ?? new Optic(next, outer[PARAMETERS])
}

/** The optic of a template that is known to start with `outer`'s, given the parameters of the further steps. */
export function opticOf(
  template: TemplateObject,
  outer: OpticObject,
  further: readonly unknown[],
): OpticObject {
  let all = outer[PARAMETERS]
  for (let index = 0; index < further.length; index++) all = { last: further[index], earlier: all }
  return (template.optic as OpticObject | undefined) ?? new Optic(template, all)
}

/**
 * Turns an engine into its `optic` function. Core supplies the builder, the types, the errors and every method.
 *
 * @example
 * export const optic = defineTemplateEngine({ name: 'mine', program })
 */
export function defineTemplateEngine(engine: TemplateEngine): OpticFunction {
  const template = new TemplateObject(engine)
  const root = (template.optic = new Optic(template))
  return () => typed(root)
}

/** From the object back to the typed interface, whose types exist only at compile time. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller's return type says which
export function typed<Interface>(optic: OpticObject): Interface {
  return optic as Interface
}
