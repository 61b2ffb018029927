// An emitter says what a step does on plain data. Its host, the JIT or the compiler, says how that is laid out, what
// things are called, and what happens on other data.

import type { TemplateStep } from '@refracto/core'
import type { Code } from './code.js'
import type { Names } from './names.js'

/** The functions that a step's code may call. */
export type Helper = 'closeUp' | 'isArray' | 'isDirect' | 'isObject' | 'isPlainArray' | 'slotIn' | 'without'

/** Statements that put a part's new value into the position's value. */
export type Write = (part: Code) => Code

/** Where code is being written: before one step, with its source in a variable. */
export interface Position {
  readonly scope: Names
  /** The variable. A write leaves its result there. */
  readonly value: Code
  readonly step: TemplateStep
  readonly reads: boolean

  helper(name: Helper): Code
  /** The step's parameter. */
  parameter(label: string): Code
  /** A key that is the same for every optic of the template, as a value. */
  keyOf(key: PropertyKey): Code
  /** Whether the value is a plain object. */
  isPlain(): Code

  /** `body` for the values that pass `test`. Others are left to the library. */
  inLineIf(test: Code, ...body: readonly Code[]): Code
  /** The same for a plain object, with its `member` in a new variable, `old`. */
  inLineIfPlain(old: Code, member: Code, body: Code): Code
  /** `body` for the values that pass `test`. Others have no focus. */
  onlyIf(test: Code, ...body: readonly Code[]): Code
  /** Puts a `member` in a new variable, `old`. Where it cannot be read, or is `undefined`, the value may be one that has no fields. */
  read(old: Code, isReadable: Code, member: Code): Code
  /** Code for the later steps, on the same value. */
  stay(): Code
  /** Code for the later steps, on the part in `old`. If they change it, `write` is given its new value. */
  descend(old: Code, write?: Write): Code
  /** A `loop` over `list`, with what it needs round it. It leaves the value as that list if nothing changes. */
  loop?(list: Code, loop: Code): Code

  /** Puts a copy in the value's variable: by default, that of a plain object. `isOriginal` says whether it needs one, within one step. */
  takeCopy(copy?: Code, isOriginal?: Code): Code
  /** A copy of the value, which is a plain array, or with `mayBeRecord` perhaps a plain object. */
  copyOfList(mayBeRecord?: boolean): Code
  /** Sets a key of the copy, which may be a new one. */
  put(key: Code, part: Code): Code
  /** What must happen before the user's code sees the value, or its parts. */
  releaseValue(): Code
  releaseParts(): Code
}

/** Statements that run one step and all that follow. */
export type Emitter = (position: Position) => Code
