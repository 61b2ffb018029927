import { parseJson, withoutByteOrderMark } from '@refracto/tooling/json/parse'
import { type Node, parseTree } from 'jsonc-parser'
import type { Span } from './messages.js'
import { jsonWithStandIns } from './stand-ins.js'

export const spanOf = ({ offset, length }: Node): Span => [offset, offset + length]

function treeOf(text: string): Node {
  try {
    // The text is JSON, so it has a root.
    return parseTree(text) as Node
  } catch (error) {
    throw new Error('it is nested too deeply.', { cause: error })
  }
}

/** JSON text, its value with stand-ins for long numbers, and where in the text each part is. */
export class JsonDocument {
  readonly data: unknown
  readonly root: Node
  readonly hasLongNumbers: boolean
  readonly #fields = new Map<Node, Map<unknown, Node | undefined>>()

  constructor(readonly text: string) {
    const bare = withoutByteOrderMark(text)
    const rounded = parseJson(bare)
    const exact = jsonWithStandIns(bare)
    this.hasLongNumbers = exact !== bare
    this.data = this.hasLongNumbers ? JSON.parse(exact) : rounded
    this.root = treeOf(bare)
  }

  textOf(node: Node): string {
    return this.text.slice(...spanOf(node))
  }

  nodeAt(path: readonly unknown[]): Node | undefined {
    return path.reduce<Node | undefined>((outer, key) => outer && this.child(outer, key), this.root)
  }

  child(node: Node, key: unknown): Node | undefined {
    if (node.type !== 'object') return node.children?.[Number(key)]
    // Of two fields with one name, the later counts, as it does in `JSON.parse`.
    const fields =
      this.#fields.get(node) ??
      new Map(node.children?.map(({ children }) => [children?.[0]?.value, children?.[1]]))
    this.#fields.set(node, fields)
    return fields.get(String(key))
  }
}
