import { describe, labelled, PART } from '@refracto/core'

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
