// The kinds of leaf in a document. Leaves are of one kind when their ways differ only in array indices.

/** What an action calls its indices, outermost first. A leaf below more arrays than this gets no reducer. */
export const INDEX_NAMES = ['i', 'j', 'k', 'l'] as const

export type IndexName = (typeof INDEX_NAMES)[number]

/** A field's key is in the reducer's text, and an index comes with the action. */
export type Turn = { readonly key: string } | { readonly index: IndexName }

export type Primitive = string | number | boolean | null

export interface Leaf {
  readonly indices: readonly number[]
  readonly value: Primitive
}

export interface Kind {
  readonly way: readonly Turn[]
  readonly leaves: readonly Leaf[]
}

/** Nobody writes a longer way by hand, and following one without end would exhaust the stack. */
export const LONGEST_WAY = 32

/** In the order in which the document first has them. */
export function kindsIn(document: unknown): Kind[] {
  const kinds = new Map<string, { way: readonly Turn[]; leaves: Leaf[] }>()
  function visit(value: unknown, way: readonly Turn[], indices: readonly number[]): void {
    if (way.length > LONGEST_WAY) return
    if (Array.isArray(value)) {
      const index = INDEX_NAMES[indices.length]
      if (index) value.forEach((element, at) => visit(element, [...way, { index }], [...indices, at]))
    } else if (value && typeof value === 'object') {
      for (const [key, inner] of Object.entries(value)) visit(inner, [...way, { key }], indices)
    } else if (way.length) {
      const name = JSON.stringify(way)
      const kind = kinds.get(name) ?? { way, leaves: [] }
      // The document is JSON, which has nothing else.
      kind.leaves.push({ indices, value: value as Primitive })
      kinds.set(name, kind)
    }
  }
  visit(document, [], [])
  return [...kinds.values()]
}

/** At most `count` items, from all over the list. */
export function evenlyFrom<Item>(items: readonly Item[], count: number): Item[] {
  const chosen = new Set(Array.from({ length: count }, (_, n) => Math.floor((n * items.length) / count)))
  return items.filter((_, index) => chosen.has(index))
}
