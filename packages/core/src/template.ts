import { isTooLongToCache, remember } from './cache.js'
import { isDirect } from './data/fields.js'
import type { Program, Template, TemplateEngine, TemplateStep } from './engine.js'
import { seal, type Sealed } from './freezing.js'
import { type OperationName, OPERATIONS } from './operations.js'
import { parameterReader } from './parameters.js'
import { DEFINED } from './steps/defined.js'
import type { StepOrFactory } from './steps/factory.js'
import type { AnyOptic } from './steps/step.js'

export const TEMPLATE: unique symbol = /* @__PURE__ */ Symbol('template')

/** An optic, as core's own functions know it. */
export interface TemplatedOptic extends AnyOptic {
  /** `template`, without the call of a getter. */
  readonly [TEMPLATE]: Sealed<TemplateObject>
  readonly template: TemplateObject
  readonly traits: number
}

type OwnStep = TemplateStep & { readonly template: TemplateObject }

/** A template at run time: a node in an engine's tree of steps. It is made once, and shared by every optic that goes through it. */
export class TemplateObject implements Template {
  /** The children that were last looked up: by a field's name, and by any other step. */
  lastKey: unknown = ''
  lastByKey: TemplateObject | undefined = undefined
  lastByStep: TemplateObject | undefined = undefined
  /** By a field's name, or by any other step. */
  children: Map<unknown, TemplateObject> | undefined = undefined
  /** What the engine has made for the template, by operation. */
  readonly programs: Record<string, object | undefined> = {}
  /** A template that takes no parameters has only one optic, so building that again makes nothing. */
  optic: object | undefined = undefined
  /** Optics hold this in place of the template. */
  readonly sealed: Sealed<TemplateObject> = seal(this)
  /** For an engine of `defineEngine`, which knows the template as `chain.shape`. */
  declare cache?: unknown
  /** How many steps it has, and how many of them take a parameter. */
  readonly length: number
  readonly parameters: number
  /** The traits of all its steps together. */
  readonly traits: number
  /** Whether it may be cached, which it may not if one of its keys is very long. */
  readonly isSmall: boolean
  private knownSteps: OwnStep[] | undefined = undefined

  constructor(
    readonly engine: TemplateEngine,
    readonly parent?: TemplateObject,
    readonly last?: StepOrFactory,
  ) {
    this.length = parent ? parent.length + 1 : 0
    this.parameters = (parent?.parameters ?? 0) + (last?.create ? 1 : 0)
    this.traits = (parent?.traits ?? 0) | (last?.traits ?? 0)
    this.isSmall = !parent || (parent.isSmall && !isTooLongToCache(last?.field))
  }

  addChild(step: StepOrFactory): TemplateObject {
    const child = new TemplateObject(this.engine, this, step)
    return child.isSmall ? remember((this.children ??= new Map()), step.field ?? step, child) : child
  }

  get steps(): readonly OwnStep[] {
    return (this.knownSteps ??= stepsOf(this, false))
  }

  /** The steps as an operation takes them. */
  stepsFor(name: OperationName): readonly TemplateStep[] {
    return name === 'remove' ? stepsOf(this, true) : this.steps
  }

  /** The engine's program for the steps from `start` on. This is the one place where an engine is asked for it. */
  program(name: OperationName, start = 0): Program {
    return (this.programs[start ? name + start : name] ??= this.engine.program(
      start || name === 'remove' ? { steps: this.stepsFor(name).slice(start) } : this,
      OPERATIONS[name],
    )) as Program
  }

  /** The template whose last step would delete for `remove`, if one can. Only guards may follow that step. */
  get remover(): TemplateObject | undefined {
    const { last, parent } = this
    if (last?.form === 'guard' && last.onMissing !== 'build') return parent?.remover
    return last?.removes ? this : undefined
  }
}

function stepsOf(whole: TemplateObject, isRemoving: boolean): OwnStep[] {
  const steps: OwnStep[] = []
  const remover = isRemoving && whole.remover
  for (let template = whole; template.parent; template = template.parent) {
    const last = template.last as StepOrFactory
    // Removing builds nothing, so a missing parent is skipped and not supplied.
    const step = isRemoving && last.onMissing === 'build' ? DEFINED : last
    steps.push(templateStep(whole, template, step, template === remover))
  }
  return steps.reverse()
}

function templateStep(
  whole: TemplateObject,
  template: TemplateObject,
  step: StepOrFactory,
  deletes: boolean,
): OwnStep {
  const { field, create } = step
  const parameterIn = parameterReader(whole.parameters - template.parameters)
  return {
    ...step,
    field: isDirect(field) ? field : undefined,
    deletes,
    template,
    parameterIn,
    bind: create ? (optic) => create(parameterIn(optic)) : () => step,
    programAfter: (operation) => whole.program(operation.name, template.length),
  }
}
