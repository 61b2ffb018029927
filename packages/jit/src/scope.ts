import { type Code, identifier, js } from './code.js'

/** The names of one generated function, and the values that it gets from outside. */
export class Scope {
  readonly #counts = new Map<string, number>()
  readonly #outside = new Map<unknown, Code>()
  readonly #preamble: Code[] = []

  /** A name that nothing else has: the label and a number. */
  name(label: string): Code {
    const count = this.#counts.get(label) ?? 0
    this.#counts.set(label, count + 1)
    const name = /\d$/.test(label) ? undefined : identifier(`${label}${count}`)
    if (!name) throw new TypeError(`"${label}" cannot start a name.`)
    return name
  }

  /** The name by which the code reaches a value that is the same for all optics of the place. */
  outside(label: string, value: unknown): Code {
    const name = this.#outside.get(value) ?? this.name(label)
    this.#outside.set(value, name)
    return name
  }

  /** A variable that is declared at the start of each call, and so before any loop. */
  atStart(label: string, value: Code): Code {
    const name = this.name(label)
    this.#preamble.push(js`let ${name} = ${value}`)
    return name
  }

  get preamble(): readonly Code[] {
    return this.#preamble
  }

  /** Each outside value, with its name. */
  get outsideValues(): ReadonlyMap<unknown, Code> {
    return this.#outside
  }
}
