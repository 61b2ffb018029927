import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser'
import { messageOf } from '../../benchmarks/src/usage.js'
import type { Span } from './messages.js'

/** A mistake in JSON, with a caret under its place. */
export class JsonMistake extends Error {
  readonly span: Span

  constructor(text: string, { error, offset, length }: ParseError) {
    const start = Math.max(text.lastIndexOf('\n', offset - 1) + 1, offset - 30)
    const [shown = ''] = text.slice(start, offset + 20).split('\n')
    const problem = printParseErrorCode(error).replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    const line = text.slice(0, offset).split('\n').length
    super(
      `${problem}, on line ${line}.\n  ${shown.replaceAll('\t', ' ')}\n  ${' '.repeat(Math.max(0, offset - start))}^`,
    )
    this.span = [offset, Math.min(text.length, offset + Math.max(1, length))]
  }
}

/** JSON text, its value, and where in the text each part is. */
export class JsonDocument {
  readonly data: unknown
  readonly #tree: Node | undefined
  readonly #fields = new Map<Node, Map<unknown, Node | undefined>>()

  constructor(readonly text: string) {
    const errors: ParseError[] = []
    // A space in place of a byte-order mark keeps the offsets.
    const bare = text.replace(/^\uFEFF/, ' ')
    try {
      this.#tree = parseTree(bare, errors, { disallowComments: true })
    } catch (error) {
      throw new Error(`The document is nested too deeply to show. ${messageOf(error)}`, { cause: error })
    }
    if (errors[0]) throw new JsonMistake(text, errors[0])
    this.data = JSON.parse(bare)
  }

  spanAt(path: readonly unknown[]): Span | undefined {
    const node = path.reduce<Node | undefined>((outer, key) => outer && this.#child(outer, key), this.#tree)
    return node && [node.offset, node.offset + node.length]
  }

  #child(node: Node, key: unknown): Node | undefined {
    if (node.type !== 'object') return node.children?.[Number(key)]
    // Of two fields with one name, the later counts, as it does in `JSON.parse`.
    const fields =
      this.#fields.get(node) ??
      new Map(node.children?.map(({ children }) => [children?.[0]?.value, children?.[1]]))
    this.#fields.set(node, fields)
    return fields.get(String(key))
  }
}
