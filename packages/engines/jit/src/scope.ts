import { type Code, js, Names } from '@refracto/codegen'

/** The names of one generated function, and the values that it gets from outside. */
export class Scope extends Names {
  /** Each outside value, with its name. */
  readonly outsideValues = new Map<unknown, Code>()
  readonly preamble: Code[] = []

  /** The name by which the code reaches a value that is the same for all optics of the template. */
  outside(label: string, value: unknown): Code {
    const name = this.outsideValues.get(value) ?? this.name(label)
    this.outsideValues.set(value, name)
    return name
  }

  /** A variable that is declared at the start of each call, and so before any loop. */
  atStart(label: string, value: Code): Code {
    const name = this.name(label)
    this.preamble.push(js`let ${name} = ${value}`)
    return name
  }
}
