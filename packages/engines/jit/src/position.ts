import {
  type Code,
  type Helper,
  ifElse,
  ifThen,
  js,
  NOTHING,
  type Position as AnyPosition,
  statements,
} from '@refracto/codegen'
import {
  copyOfArray,
  isHermes,
  MISS,
  type Operation,
  putField,
  type Run,
  type TemplateStep,
} from '@refracto/core'
import { helperIn, isPlain } from './helpers.js'
import { type Ownership, type Location, locationAfter } from './ownership.js'
import type { Scope } from './scope.js'

/** One operation that a function runs, with the names that its argument and its optic have there. */
export interface Target {
  readonly steps: readonly TemplateStep[]
  readonly operation: Operation
  readonly argumentName: Code
  readonly opticName: Code
}

/** What all the code of one function shares. */
export interface Generator {
  readonly scope: Scope
  readonly ownership: Ownership
  /** The code for the step at a position, and all that follow. */
  readonly emit: (position: Position) => Code
  /** Runs a step as a closure, and the later ones as a program of their own. */
  readonly fallbackFor: (step: TemplateStep, operation: Operation) => Run
}

/** Statements that run one step and all that follow. A write leaves its result in the position's `value`. */
export type Emitter = (position: Position) => Code

/** The JIT's layout: steps nest, and each hands what it cannot do to its own closure. It is never changed. */
export class Position implements AnyPosition {
  constructor(
    readonly generator: Generator,
    /** Several only in a batch, while they go through the same fields. */
    readonly targets: readonly [Target, ...Target[]],
    readonly index: number,
    readonly value: Code,
    readonly location: Location = [],
  ) {}

  get scope(): Scope {
    return this.generator.scope
  }

  get target(): Target {
    return this.targets[0]
  }

  get step(): TemplateStep {
    return this.target.steps[this.index] as TemplateStep
  }

  get reads(): boolean {
    return this.target.operation.reads
  }

  get miss(): Code {
    return this.scope.outside('miss', MISS)
  }

  /** The step, bound to the optic that is being run. */
  get runningStep(): Code {
    return js`${this.scope.outside('bind', this.step.bind)}(${this.target.opticName})`
  }

  /** A variable for the step's parameter. */
  parameter(label: string): Code {
    const { scope, step, target } = this
    return scope.atStart(label, js`${scope.outside('parameterIn', step.parameterIn)}(${target.opticName})`)
  }

  helper(name: Helper): Code {
    return helperIn(this.scope, name)
  }

  keyOf(key: PropertyKey): Code {
    return this.scope.outside('key', key)
  }

  isPlain(): Code {
    return isPlain(this.value)
  }

  inLineIfPlain(old: Code, member: Code, body: Code): Code {
    return statements(js`let ${old}`, this.inLineIf(isPlain(this.value, js`${old} = ${member}`), body))
  }

  onlyIf(test: Code, ...body: readonly Code[]): Code {
    return ifThen(test, ...body)
  }

  read(old: Code, isReadable: Code, member: Code): Code {
    return statements(
      js`let ${old} = ${isReadable} ? ${member} : undefined`,
      js`if (${old} === undefined) ${old} = ${this.runningStep}.read(${this.value}, ${this.target.opticName})`,
    )
  }

  copyOfList(mayBeRecord = false): Code {
    const { value } = this
    const copy = isHermes
      ? js`${this.scope.outside('copyOfArray', copyOfArray)}(${value})`
      : js`${value}.slice()`
    return mayBeRecord ? js`Array.isArray(${value}) ? ${copy} : { ...${value} }` : copy
  }

  put(key: Code, part: Code): Code {
    return js`${this.scope.outside('put', putField)}(${this.value}, ${key}, ${part})`
  }

  /** Code for the later steps, on the same value. */
  stay(): Code {
    return this.generator.emit(
      new Position(this.generator, this.targets, this.index + 1, this.value, this.location),
    )
  }

  /** Code for the later steps, on the part in `old`. If they change it, `write` is given its new value. */
  descend(old: Code, write?: (part: Code) => Code): Code {
    const { generator, targets, index } = this
    const part = this.scope.name('v')
    const rest = generator.emit(
      new Position(generator, targets, index + 1, part, locationAfter(this.location, this.step)),
    )
    if (!write || this.reads) return statements(js`let ${part} = ${old}`, rest)
    // Object.is is a call, and differs from `===` only for zeros and NaN, which are falsy and have no fields.
    const isObject = targets.every(({ steps }) => steps[index + 1]?.field !== undefined)
    const differs = js`${part} !== ${old}`
    const changed = isObject ? differs : js`${part} ? ${differs} : !Object.is(${part}, ${old})`
    return statements(js`let ${part} = ${old}`, rest, ifThen(changed, write(part)))
  }

  /** Statements that have the step write a part, which may show it to the user's code. */
  writeByStep(part: Code): Code {
    const { value, target } = this
    return statements(
      this.releaseParts(),
      js`${value} = ${this.runningStep}.write(${value}, ${part}, ${target.opticName})`,
    )
  }

  /** Puts a copy in the value's variable, unless a batch has its own there. `isOriginal` says so within one step. */
  takeCopy(given?: Code, isOriginal?: Code): Code {
    const { value } = this
    const copy = given ?? js`{ ...${value} }`
    const own = this.generator.ownership.variableAt(this.location)
    if (own) return js`if (${value} !== ${own}) ${own} = ${value} = ${copy}`
    return js`${isOriginal ? js`if (${isOriginal}) ` : NOTHING}${value} = ${copy}`
  }

  /** Whether several writes of a batch pass here, and share a copy. */
  get isShared(): boolean {
    return !!this.generator.ownership.variableAt(this.location)
  }

  /** Gives up a batch's copies in the value, which the user's code is about to see. */
  releaseValue(): Code {
    return this.generator.ownership.release(this.location)
  }

  /** The same, for the step's parts alone. */
  releaseParts(): Code {
    return this.generator.ownership.release(locationAfter(this.location, this.step))
  }

  /** Leaves the rest of the work to the step itself. */
  fallBack(): Code {
    const { value, generator } = this
    const calls = this.targets.map(({ steps, operation, argumentName, opticName }) => {
      const fallback = this.scope.outside(
        'rest',
        generator.fallbackFor(steps[this.index] as TemplateStep, operation),
      )
      return js`${value} = ${fallback}(${value}, ${argumentName}, ${opticName})`
    })
    return statements(
      this.releaseValue(),
      ...calls,
      this.reads ? js`if (${value} !== ${this.miss}) return ${value}` : NOTHING,
    )
  }

  /** `body` for the values that pass `test`, and the step itself for others. */
  inLineIf(test: Code, ...body: readonly Code[]): Code {
    return ifElse(test, statements(...body), this.fallBack())
  }
}
