import { type Code, identifier } from './code.js'

/** The variables of one generated function. */
export class Names {
  private readonly counts = new Map<string, number>()

  /** A name that nothing else has: the label and a number. */
  name(label: string): Code {
    const count = this.counts.get(label) ?? 0
    this.counts.set(label, count + 1)
    const name = /\d$/.test(label) ? undefined : identifier(`${label}${count}`)
    if (!name) throw new TypeError(`"${label}" cannot start a name.`)
    return name
  }
}

/** Names for code that lies among the user's. */
export class NamesApart extends Names {
  /** `taken` are the names that the function needs for something else. */
  constructor(private readonly taken: ReadonlySet<string>) {
    super()
  }

  /** The label itself, unless that is taken. It is for a variable of which there is only one. */
  only(label: string): Code {
    return (!this.taken.has(label) && identifier(label)) || this.name(label)
  }

  override name(label: string): Code {
    const name = super.name(label)
    return this.taken.has(String(name)) ? this.name(label) : name
  }
}
