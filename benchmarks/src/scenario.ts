import type { Libraries } from './libraries/index.js'

/** One call of a scenario. `n` differs from call to call, so that a write always changes something. */
export type Operation<S> = (source: S, n: number) => unknown

/** Chained feeds each result into the next call, as a store does. Fixed reuses one input. */
export type Input = 'chained' | 'fixed'

/** Only `write`, with optics built ahead, counts towards a mean. */
export type Group = 'write' | 'read' | 'inline' | 'first use'

export interface Scenario<S = unknown> {
  readonly name: string
  readonly title: string
  readonly group: Group
  /** The default is both for a write, and fixed for a read. */
  readonly inputs?: readonly Input[]
  readonly source: () => S
  /** For each library that can express the scenario: builds what can be built ahead, and returns the operation. */
  readonly operations: { readonly [Name in keyof Libraries]?: (library: Libraries[Name]) => Operation<S> } & {
    readonly handwritten: () => Operation<S>
  }
}

/** Checks a scenario against its source's type, which the runner then has no need to know. */
export function scenario<S>(definition: Scenario<S>): Scenario {
  return definition as Scenario
}

export function inputsOf({ inputs, group }: Scenario): readonly Input[] {
  return inputs ?? (group === 'write' || group === 'inline' ? ['chained', 'fixed'] : ['fixed'])
}

/** monocle-ts and Effect traverse only `readonly` arrays, and optics-ts only mutable ones. */
export type Frozen<Data> = { readonly [Key in keyof Data]: Frozen<Data[Key]> }

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index))
}

export const increment = (n: number): number => n + 1
