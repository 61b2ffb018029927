import { describe, labelled, PART, sortOf } from '@refracto/core'

/** A step that path syntax cannot express, and so prints as its name. It is a lens unless it says otherwise. */
export abstract class NamedStep {
  abstract readonly name: string
  readonly traits: number = PART

  toString(): string {
    return labelled(this.name)
  }
}

/** For an argument that the types forbid. */
export function assertArgument(isRight: boolean, name: string, expected: string, found: unknown): void {
  if (!isRight) throw new TypeError(`${name} needs ${expected}, but was given ${describe(found)}.`)
}

export function assertFunction(name: string, found: unknown): void {
  assertArgument(typeof found === 'function', name, 'a function', found)
}

/** A misspelt option would be ignored, and might leave a secret where it is. */
export function assertOptions(name: string, options: unknown, switches: readonly string[]): void {
  const isSwitch = ([key, value]: [string, unknown]): boolean =>
    switches.includes(key) && (value === undefined || typeof value === 'boolean')
  const areOptions = sortOf(options) === 'plain' && Object.entries(options as object).every(isSwitch)
  const expected = switches.map((key) => `{ ${key}: true } or { ${key}: false }`).join(', and ')
  assertArgument(areOptions, name, `${expected} for options`, options)
}
