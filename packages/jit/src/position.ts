import { isRead, type Task } from '@refracto/closure'
import { type LinkedChain, MISS, removerFromEnd, type Run, type Step, whenRemoving } from '@refracto/core'
import { type Code, ifElse, ifThen, js, NOTHING, statements } from './code.js'
import { type Ownership, type Place, placeAfter } from './ownership.js'
import type { Scope } from './scope.js'

/** One optic that a function runs, with the names of the operation's argument and of the chain at run time. */
export interface Target extends Task {
  readonly argumentName: Code
  readonly chainName: Code
}

/** What all the code of one function shares. */
export interface Generator {
  readonly scope: Scope
  readonly ownership: Ownership
  /** The code for the step at a position, and all that follow. */
  readonly emit: (position: Position) => Code
  /** Runs a task's first step as a closure, and the others as a program of their own. */
  readonly fallbackFor: (task: Task) => Run
}

/** Statements that run one step and all that follow. A write leaves its result in the position's `value`. */
export type Emitter = (position: Position) => Code

/** Generated code cannot name the method, which the build shortens. */
const stepFromEnd = (chain: LinkedChain, distance: number): Step => chain.stepFromEnd(distance)

/** Where code is being written: before one step, with its source in a variable. It is never changed. */
export class Position {
  constructor(
    readonly generator: Generator,
    /** Several only in a batch, while they go through the same fields. */
    readonly targets: readonly [Target, ...Target[]],
    readonly index: number,
    readonly value: Code,
    readonly place: Place = [],
  ) {}

  get scope(): Scope {
    return this.generator.scope
  }

  get target(): Target {
    return this.targets[0]
  }

  /** How many steps follow this one. */
  get #distance(): number {
    return this.target.chain.steps.length - 1 - this.index
  }

  get reads(): boolean {
    return isRead(this.target.operation)
  }

  /** The step of the chain that happens to be compiled. Emitters may look only at what its shape fixes. */
  get step(): Step {
    const { chain, operation } = this.target
    const step = chain.steps[this.index] as Step
    return operation === 'remove' ? whenRemoving(step) : step
  }

  /** Whether this is the step that deletes a part, which it is then given as MISS. */
  get removes(): boolean {
    const { chain, operation } = this.target
    return operation === 'remove' && removerFromEnd(chain.steps) === this.#distance
  }

  get miss(): Code {
    return this.scope.outside('miss', MISS)
  }

  /** The step of the chain that is being run. */
  get runningStep(): Code {
    const { step, target } = this
    if (step.identity !== undefined) return this.scope.outside('step', step)
    return js`${this.scope.outside('stepFromEnd', stepFromEnd)}(${target.chainName}, ${this.#distance})`
  }

  /** A variable for something that the running step was given, such as its `key`. */
  given(member: Code): Code {
    return this.scope.atStart(String(member), js`${this.runningStep}.${member}`)
  }

  /** Code for the later steps, on the same value. */
  stay(): Code {
    return this.generator.emit(
      new Position(this.generator, this.targets, this.index + 1, this.value, this.place),
    )
  }

  /** Code for the later steps, on the part in `old`. If they change it, `write` is given its new value. */
  descend(old: Code, write?: (part: Code) => Code): Code {
    const { generator, targets, index } = this
    const part = this.scope.name('v')
    const rest = generator.emit(
      new Position(generator, targets, index + 1, part, placeAfter(this.place, this.step)),
    )
    if (!write || this.reads) return statements(js`let ${part} = ${old}`, rest)
    // Object.is is a call, and differs from `===` only for zeros and NaN, which are falsy and have no fields.
    const isObject = targets.every(({ chain }) => chain.steps[index + 1]?.field !== undefined)
    const differs = js`${part} !== ${old}`
    const changed = isObject ? differs : js`${part} ? ${differs} : !Object.is(${part}, ${old})`
    return statements(js`let ${part} = ${old}`, rest, ifThen(changed, write(part)))
  }

  /** Statements that have the step write a part, which may show it to the user's code. */
  writeByStep(part: Code): Code {
    const { value, target } = this
    return statements(
      this.releaseParts(),
      js`${value} = ${this.runningStep}.write(${value}, ${part}, ${target.chainName})`,
    )
  }

  /** Puts a copy in the value's variable, unless a batch has its own there. `isOriginal` says so within one step. */
  takeCopy(copy: Code, isOriginal?: Code): Code {
    const { value } = this
    const own = this.generator.ownership.variableAt(this.place)
    if (own) return js`if (${value} !== ${own}) ${own} = ${value} = ${copy}`
    return js`${isOriginal ? js`if (${isOriginal}) ` : NOTHING}${value} = ${copy}`
  }

  /** Whether several writes of a batch pass here, and share a copy. */
  get isShared(): boolean {
    return !!this.generator.ownership.variableAt(this.place)
  }

  /** Gives up a batch's copies in the value, which the user's code is about to see. */
  releaseValue(): Code {
    return this.generator.ownership.release(this.place)
  }

  /** The same, for the step's parts alone. */
  releaseParts(): Code {
    return this.generator.ownership.release(placeAfter(this.place, this.step))
  }

  /** Leaves the rest of the work to the step itself. */
  fallBack(): Code {
    const { value, generator } = this
    const calls = this.targets.map(({ chain, operation, argumentName, chainName }) => {
      const fallback = this.scope.outside(
        'rest',
        generator.fallbackFor({ chain, operation, start: this.index }),
      )
      return js`${value} = ${fallback}(${value}, ${argumentName}, ${chainName})`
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
