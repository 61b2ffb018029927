import type { Binding, Scope } from '@babel/traverse'
import { type Code, commas, identifier, js, literal, NamesApart, statements } from '@refracto/codegen'
import type { Import, Output } from '../output.js'
import { isAtom, isNotPlain, not } from '../phrases.js'
import { refuse } from '../syntax.js'
import { type Key, mayHold, type Place, type Written } from './places.js'

/** What a name inside a recipe stands for: a variable, and if that was read from the draft, where. */
export interface Local {
  readonly value?: Code
  readonly place?: Place
  /** The writes that had been made when it was read. */
  readonly since?: readonly Written[]
}

/** A variable from around the recipe, as the function has it and as the call gives it. */
export interface Free {
  readonly parameter: Code
  readonly argument: Code
}

export const codeOf = (key: Key): Code => (typeof key === 'string' ? literal(key) : key)

export const memberOf = (object: Code, key: Key): Code => {
  const name = identifier(key)
  return name ? js`${object}.${name}` : js`${object}[${codeOf(key)}]`
}

/** The function that is being written for a recipe. Its statements go in order, each on the state that the last left. */
export class Frame {
  readonly names: NamesApart
  readonly source: Code
  readonly state: Code
  readonly locals = new Map<Binding, Local>()
  readonly free = new Map<string, Free>()
  /** Variables that are declared at the top, for values that were assigned. */
  readonly kept: Code[] = []
  written: readonly Written[] = []
  /** Whether any of the user's expressions is in it, and so may throw. */
  mayThrow = false
  #lines: Code[] = []
  /** The variable for each part that the recipe's current statement has read. */
  #parts = new Map<string, Code>()
  #isSourceChecked = false

  constructor(
    readonly output: Output,
    readonly isImmer: boolean,
    /** Whether the recipe may have more than one write, so that a later one must know what an earlier one assigned. */
    readonly hasSeveralWrites: boolean,
    /** The scope of the call, and where that starts. */
    readonly around: { readonly scope: Scope; readonly start: number },
    taken: ReadonlySet<string>,
  ) {
    this.names = new NamesApart(taken)
    this.source = this.names.only('source')
    this.state = this.names.only('state')
  }

  add(...lines: readonly Code[]): void {
    this.#lines.push(...lines)
  }

  /** The statements that `write` adds, for a block of their own. */
  apart(write: () => void): Code {
    const outer = [this.#lines, this.#parts, this.#isSourceChecked] as const
    const inner: Code[] = (this.#lines = [])
    this.#parts = new Map(this.#parts)
    write()
    ;[this.#lines, this.#parts, this.#isSourceChecked] = outer
    return statements(...inner)
  }

  /** A write may have replaced any part that was read. */
  forgetParts(): void {
    this.#parts.clear()
  }

  variable(label: string, value: Code): Code {
    const name = this.names.name(label)
    this.add(js`let ${name} = ${value}`)
    return name
  }

  /** Code that can be used more than once: a name or a number as it is, and anything else in a variable. */
  held(label: string, value: Code): Code {
    return isAtom(value) ? value : this.variable(label, value)
  }

  call(name: Import, ...given: readonly Code[]): Code {
    return js`${this.output.import(name)}(${commas(given)})`
  }

  /** Nothing has been changed, so the library can run the whole recipe instead. */
  breakOutIf(test: Code): void {
    this.add(js`if (${test}) break plain`)
  }

  /** Breaks out unless a container is plain, and `key` is one that it has or could simply be given. */
  require(container: Code, key: Key): void {
    this.#isSourceChecked = true
    if (typeof key !== 'string') return this.breakOutIf(not(this.call('isSlot', container, key)))
    if (key in Object.prototype) refuse(`every object inherits the key "${key}"`)
    return this.breakOutIf(isNotPlain(container, this.output))
  }

  /** What the source has at some keys, if anything. */
  originalAt(keys: readonly Key[]): Code {
    this.mayThrow ||= keys.length > 0
    return keys.reduce<Code>((object, key) => js`${object}?.[${codeOf(key)}]`, this.source)
  }

  /** An earlier write's copy has no non-enumerable fields, where a draft may still show them. `keys` lead into `container`. */
  guardAgainstHidden(container: Code, keys: readonly Key[]): void {
    const [way, key] = [keys.slice(0, -1), keys.at(-1) as Key]
    if (!this.written.some((each) => each.keys.length > way.length && mayHold(way, each.keys))) return
    const hides = this.call('hasHiddenField', this.originalAt(way))
    this.breakOutIf(js`!(${codeOf(key)} in ${container}) && ${hides}`)
  }

  #requireEither(container: Code): void {
    this.#isSourceChecked = true
    this.breakOutIf(js`!${this.call('isPlainArray', container)} && !${this.call('isPlain', container)}`)
  }

  /** The library may refuse a source before the recipe has had any effect. */
  requireSource(): void {
    if (!this.#isSourceChecked) this.#requireEither(this.state)
  }

  #partOf(container: Code, key: Key): Code {
    const member = memberOf(container, key)
    const known = this.#parts.get(String(member))
    if (known) return known
    if (key === 'length') this.#requireEither(container)
    else this.require(container, key)
    const part = this.variable('part', member)
    this.#parts.set(String(member), part)
    return part
  }

  /** Reads along some keys. It gives the variable that it starts from, and one for what is at each key. */
  walk({ from, keys }: Place): Code[] {
    const parts = [from?.element ?? this.state]
    for (const key of keys) parts.push(this.#partOf(parts.at(-1) as Code, key))
    return parts
  }
}
