// What the page and its workers say to each other.

export type Span = readonly [from: number, to: number]

export interface Question {
  readonly text: string
  readonly path: string
  readonly operation: string
  /** As JSON. */
  readonly value: string
}

/** The texts are by the ids of the elements that show them. What could not be worked out is left out. */
export interface Answer {
  readonly foci: readonly Span[]
  readonly mistake?: Span
  readonly texts: Partial<Record<Pane, string>>
}

export const PANES = [
  'count',
  'document-problem',
  'path-problem',
  'write-problem',
  'explanation',
  'patch',
  'result',
  'code',
] as const

export type Pane = (typeof PANES)[number]

export interface Heat {
  readonly text: string
  readonly path: string
  readonly contender: string
}

export type Timing = { readonly milliseconds: number } | { readonly problem: string }
