// Reading what is outside the draft may run a getter, a Proxy's trap or a `valueOf`. Such an expression is evaluated once, in
// its turn, and its value is kept. If the library then runs the recipe, that is given the value.

import type * as t from '@babel/types'
import { type Code, js, NOTHING } from '@refracto/codegen'
import { refuse } from '../syntax.js'
import type { Frame } from './frame.js'

/** An expression that may have an effect. */
export interface Known {
  readonly node: t.Expression
  /** The variable that keeps its value. */
  readonly name: Code
  /** For the test of a search, the variable that counts its runs. */
  readonly runs: Code | undefined
}

export class Effects {
  readonly known: Known[] = []
  /** The variable that tells an error of such an expression from others. */
  readonly isOutside: Code
  /** Whether anything written so far may have one. */
  areFound = false
  /** Whether the expression that is being written may have one. */
  #isNoted = false
  /** Whether what comes next in that expression must not be moved ahead of it. */
  #isPinned = false

  constructor(
    private readonly frame: Frame,
    /** Whether the recipe is known to have one. Otherwise they are only looked for. */
    readonly areExpected: boolean,
  ) {
    this.isOutside = frame.names.only('isOutside')
  }

  /** Says that what was just written may have an effect. */
  note(): void {
    this.areFound = this.#isNoted = this.#isPinned = true
  }

  /** Says that what was just written may throw, or decides whether the rest of its expression runs. */
  pin(): void {
    this.#isPinned = true
  }

  /** The code that `write` gives for `node`, or if that may have an effect, a variable that holds its value. */
  once(node: t.Node, write: () => Code, isRepeated = false): Code {
    const [wasNoted, wasPinned] = [this.#isNoted, this.#isPinned]
    this.#isNoted = false
    this.#isPinned ||= isRepeated
    const code = write()
    const isKept = this.#isNoted && this.areExpected
    ;[this.#isNoted, this.#isPinned] = [wasNoted, wasPinned]
    if (!isKept) return code
    // Keys and searches are written ahead of the expression that has them.
    if (wasPinned)
      refuse('a key or a search may run a getter out of turn; give what it reads to a const first')
    return this.#keep(node as t.Expression, code, isRepeated)
  }

  #keep(node: t.Expression, code: Code, isRepeated: boolean): Code {
    const { frame, isOutside } = this
    const name = frame.output.name('known')
    const runs = isRepeated ? frame.names.name('runs') : undefined
    this.known.push({ node, name, runs })
    frame.requireSource()
    frame.add(
      js`${isOutside} = true`,
      js`${name} = ${code}`,
      js`${isOutside} = false`,
      runs ? js`${runs}++` : NOTHING,
    )
    return name
  }
}
