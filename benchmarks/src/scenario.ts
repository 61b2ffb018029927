import type { Libraries } from './libraries/index.js'
import type { Operation } from './operation.js'

export type { Operation }

/** Chained feeds each result into the next call, as a store does. Fixed reuses one input. */
export type Input = 'chained' | 'fixed'

/** Each group has a mean of its own. `write` is small, made-up data, with optics built ahead. */
export type Group =
  | 'application'
  | 'write'
  | 'real'
  | 'after-60'
  | 'crowd'
  | 'read'
  | 'inline'
  | 'ready-made'
  | 'trees'
  | 'recipes'
  | 'slices'
  | 'first use'

/** The real documents, which `documents.ts` takes from npm packages. */
export type DocumentName =
  | 'pull request'
  | 'events'
  | 'webhooks'
  | 'countries'
  | 'syntax tree'
  | 'lock file'
  | 'openapi'
  | 'crowd'

/** For each library that can express a scenario: builds what can be built ahead, and returns the operation. */
export type Operations<S> = {
  readonly [Name in keyof Libraries]?: (library: Libraries[Name], text: string) => Operation<S>
} & { readonly handwritten: (library: undefined, text: string) => Operation<S> }

export interface Scenario<S = unknown> {
  readonly name: string
  readonly title: string
  readonly group: Group
  /** The default is both for a write, and fixed for a read. */
  readonly inputs?: readonly Input[]
  /** The document whose text `source` and the operations are given. */
  readonly document?: DocumentName
  /** How many other optics become hot before this one is built. */
  readonly hotOptics?: number
  readonly source: (text: string) => S
  readonly operations: Operations<S>
}

/** A scenario that has been given its document. */
export interface ReadyScenario extends Omit<Scenario, 'source' | 'operations'> {
  readonly text: () => string
  readonly source: () => unknown
  readonly operations: { readonly [Name in keyof Libraries]?: (library: unknown) => Operation<unknown> } & {
    readonly handwritten: () => Operation<unknown>
  }
}

/** Checks a scenario against its source's type, which the runner then has no need to know. */
export function scenario<S>(definition: Scenario<S>): Scenario {
  return definition as Scenario
}

export function withText(definition: Scenario, text: () => string): ReadyScenario {
  const operations = Object.entries(definition.operations).map(([name, prepare]) => [
    name,
    // Whoever asks for an operation by a library's name passes that library.
    (library: unknown) => prepare(library as never, text()),
  ])
  return {
    ...definition,
    text,
    source: () => definition.source(text()),
    operations: Object.fromEntries(operations),
  }
}

/** Fixed comes first: where one process times both, chained input would leave its many shapes behind. */
export function inputsOf({ inputs, group }: Pick<Scenario, 'inputs' | 'group'>): readonly Input[] {
  return inputs ?? (group === 'read' || group === 'first use' ? ['fixed'] : ['fixed', 'chained'])
}

/** monocle-ts and Effect traverse only `readonly` arrays, and optics-ts only mutable ones. */
export type Frozen<Data> = { readonly [Key in keyof Data]: Frozen<Data[Key]> }

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index))
}

export const increment = (n: number): number => n + 1
