import type { Binding, Scope } from '@babel/traverse'
import { type Code, commas, identifier, js, literal, Names, statements } from '@refracto/codegen'
import type { Import, Output } from '../output.js'
import { isNotPlain, not } from '../phrases.js'
import { refuse } from '../syntax.js'
import type { Key, Place, Written } from './places.js'

/** What a name inside a recipe stands for: a variable, and if that was read from the draft, where. */
export interface Local {
  readonly value?: Code
  readonly place?: Place
  /** The writes that had been made when it was read. */
  readonly since?: readonly Written[]
}

export const codeOf = (key: Key): Code => (typeof key === 'string' ? literal(key) : key)

export const memberOf = (object: Code, key: Key): Code => {
  const name = identifier(key)
  return name ? js`${object}.${name}` : js`${object}[${codeOf(key)}]`
}

/** The function that is being written for a recipe. Its statements go in order, each on the state that the last left. */
export class Frame {
  readonly names: Names
  readonly source: Code
  readonly state: Code
  readonly locals = new Map<Binding, Local>()
  /** The variables from around the recipe, which the function is given. */
  readonly free = new Map<string, Code>()
  /** Variables that are declared at the top, for values that were assigned. */
  readonly kept: Code[] = []
  written: readonly Written[] = []
  /** Whether any of the user's expressions is in it, and so may throw. */
  mayThrow = false
  #lines: Code[] = []

  constructor(
    readonly output: Output,
    readonly isImmer: boolean,
    /** Whether the recipe may have more than one write, so that a later one must know what an earlier one assigned. */
    readonly hasSeveralWrites: boolean,
    /** The scope of the call, and where that starts. */
    readonly around: { readonly scope: Scope; readonly start: number },
    taken: ReadonlySet<string>,
  ) {
    this.names = new Names(taken)
    this.source = this.names.only('source')
    this.state = this.names.only('state')
  }

  add(...lines: readonly Code[]): void {
    this.#lines.push(...lines)
  }

  /** The statements that `write` adds, for a block of their own. */
  apart(write: () => void): Code {
    const outer = this.#lines
    const inner: Code[] = (this.#lines = [])
    write()
    this.#lines = outer
    return statements(...inner)
  }

  variable(label: string, value: Code): Code {
    const name = this.names.name(label)
    this.add(js`let ${name} = ${value}`)
    return name
  }

  call(name: Import, ...given: readonly Code[]): Code {
    return js`${this.output.import(name)}(${commas(given)})`
  }

  /** Nothing has had an effect, so the library can run the whole recipe instead. */
  breakOutIf(test: Code): void {
    this.add(js`if (${test}) break plain`)
  }

  /** Breaks out unless a container is plain, and `key` is one that it has or could simply be given. */
  require(container: Code, key: Key): void {
    if (typeof key !== 'string') return this.breakOutIf(not(this.call('isSlot', container, key)))
    if (key in Object.prototype) refuse(`every object inherits the key "${key}"`)
    return this.breakOutIf(isNotPlain(container, this.output))
  }

  /** Reads along some keys. It gives the variable that it starts from, and one for what is at each key. */
  walk({ from, keys }: Place): Code[] {
    const parts = [from ?? this.state]
    for (const key of keys) {
      const container = parts.at(-1) as Code
      if (key === 'length')
        this.breakOutIf(js`!${this.call('isPlainArray', container)} && !${this.call('isPlain', container)}`)
      else this.require(container, key)
      parts.push(this.variable('part', memberOf(container, key)))
    }
    return parts
  }
}
