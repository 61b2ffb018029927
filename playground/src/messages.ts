// What the page and its workers say to each other.

export type Span = readonly [from: number, to: number]

export type Operation = 'set' | 'remove' | 'collect'

export interface Question {
  readonly text: string
  readonly path: string
  readonly operation: Operation
  /** As JSON. */
  readonly value: string
}

/** The texts are whole, and by the ids of the elements that show them. What could not be worked out is left out. */
export interface Answer {
  readonly foci?: readonly Span[]
  readonly mistake?: Span
  /** For each step: its text, its kind, the kind so far, and what it found. */
  readonly steps?: readonly (readonly string[])[]
  /** The path that was most likely meant. */
  readonly correction?: string
  readonly texts: Partial<Record<Pane, string>>
}

export const PANES = [
  'count',
  'document-problem',
  'path-problem',
  'path-advice',
  'write-problem',
  'patch',
  'result',
  'typescript',
  'code',
] as const

export type Pane = (typeof PANES)[number]

export interface Heat {
  readonly text: string
  readonly path: string
  readonly contender: string
}

export type Timing = { readonly milliseconds: number } | { readonly problem: string }
