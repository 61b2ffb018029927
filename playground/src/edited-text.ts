// The result of a write, as the user's own text. What the write left alone keeps its digits, escapes, order and layout.

import { isRecord } from '@refracto/tooling/paths/stages'
import type { Node } from 'jsonc-parser'
import { type JsonDocument, spanOf } from './document.js'
import { withNumbers } from './stand-ins.js'

/** A field or an element, and the old one whose place it takes. */
interface Item {
  readonly text: string
  readonly index?: number
}

class Printer {
  /** For a field that is added to an empty object. */
  readonly #colon: string

  constructor(
    private readonly source: JsonDocument,
    private readonly written: JsonDocument | undefined,
    /** Equal elements may be spelt differently, so which were removed cannot be told from their values. */
    private readonly removed: ReadonlySet<Node | undefined>,
  ) {
    this.#colon = source.text.includes('": ') ? ': ' : ':'
  }

  print(node: Node, before: unknown, after: unknown): string {
    if (Object.is(before, after)) return this.source.textOf(node)
    if (after === this.written?.data) return this.#fresh(after)
    if (Array.isArray(before) && Array.isArray(after))
      return this.#joined(node, this.#elements(node, before, after))
    if (isRecord(before) && isRecord(after)) return this.#joined(node, this.#fields(node, before, after))
    return this.#fresh(after)
  }

  #fresh(value: unknown): string {
    const { written } = this
    return written && Object.is(value, written.data)
      ? written.text.trim()
      : withNumbers(JSON.stringify(value ?? null))
  }

  #elements({ children = [] }: Node, before: unknown[], after: unknown[]): Item[] {
    let index = -1
    return after.map((element) => {
      index++
      while (index < children.length && this.removed.has(children[index])) index++
      const child = children[index]
      return child
        ? { text: this.print(child, before[index], element), index }
        : { text: this.#fresh(element) }
    })
  }

  #fields(node: Node, before: Record<string, unknown>, after: Record<string, unknown>): Item[] {
    const { source } = this
    const items: Item[] = []
    let colon = this.#colon
    for (const [index, field] of (node.children ?? []).entries()) {
      const [name, value] = field.children as [Node, Node]
      const key: string = name.value
      colon = source.text.slice(name.offset + name.length, value.offset)
      if (!Object.hasOwn(after, key)) continue
      const isShadowed = source.child(node, key) !== value
      const text = isShadowed ? source.textOf(value) : this.print(value, before[key], after[key])
      items.push({ text: source.textOf(name) + colon + text, index })
    }
    const added = Object.keys(after).filter((key) => !Object.hasOwn(before, key))
    return [
      ...items,
      ...added.map((key) => ({ text: JSON.stringify(key) + colon + this.#fresh(after[key]) })),
    ]
  }

  /** The items, between the node's own brackets, commas and space. */
  #joined(node: Node, items: readonly Item[]): string {
    const { text } = this.source
    const [start, end] = spanOf(node)
    const spans = (node.children ?? []).map(spanOf)
    const [first, last] = [spans[0], spans.at(-1)]
    if (!first || !last || !items.length)
      return text[start] + items.map((item) => item.text).join(',') + text[end - 1]
    const commaBefore = (index = spans.length - 1): string =>
      index ? text.slice(spans[index - 1]?.[1], spans[index]?.[0]) : `,${text.slice(start + 1, first[0])}`
    const inside = items.map((item, place) => (place ? commaBefore(item.index) : '') + item.text)
    return text.slice(start, first[0]) + inside.join('') + text.slice(last[1], end)
  }
}

export function editedText(
  source: JsonDocument,
  result: unknown,
  written: JsonDocument | undefined,
  removedPlaces: readonly unknown[][],
): string {
  const removed = new Set(removedPlaces.map((place) => source.nodeAt(place)))
  const [start, end] = spanOf(source.root)
  const inside = new Printer(source, written, removed).print(source.root, source.data, result)
  return source.text.slice(0, start) + inside + source.text.slice(end)
}
