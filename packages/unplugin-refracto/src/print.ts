// Writes replacements into a module's text. What they keep is not touched, and every line keeps its number.

import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { literal } from '@refracto/codegen'
import type MagicString from 'magic-string'
import type { Replacement } from './output.js'

/** New text, or a node that stays. */
type Piece = string | t.Node

const listOf = (nodes: readonly (t.Node | null)[]): Piece[] =>
  nodes.flatMap((node, index) => [index ? ', ' : '', ...piecesOf(node as t.Node)])

const inParentheses = (pieces: Piece[]): Piece[] => ['(', ...pieces, ')']

function piecesOf(node: t.Node): Piece[] {
  // Its own parentheses lie outside it, among what is replaced.
  if (node.loc) return t.isSequenceExpression(node) ? inParentheses([node]) : [node]
  switch (node.type) {
    case 'Identifier':
      return [node.name]
    case 'StringLiteral':
    case 'BooleanLiteral':
      return [String(literal(node.value))]
    case 'CallExpression':
      return [...piecesOf(node.callee), ...inParentheses(listOf(node.arguments))]
    case 'OptionalCallExpression':
      return [...piecesOf(node.callee), '?.', ...inParentheses(listOf(node.arguments))]
    case 'MemberExpression':
      return [...piecesOf(node.object), '.', ...piecesOf(node.property)]
    case 'SpreadElement':
      return ['...', ...piecesOf(node.argument)]
    case 'ArrayExpression':
      return ['[', ...listOf(node.elements), ']']
    case 'ObjectExpression':
      return ['{ ', ...listOf(node.properties), ' }']
    case 'ObjectProperty':
      return [...piecesOf(node.key), ': ', ...piecesOf(node.value)]
    case 'AssignmentExpression':
      return [...piecesOf(node.left), ` ${node.operator} `, ...piecesOf(node.right)]
    case 'UpdateExpression':
      return [node.operator, ...piecesOf(node.argument)]
    case 'ArrowFunctionExpression':
      return [...inParentheses(listOf(node.params)), ' => ', ...inParentheses(piecesOf(node.body))]
    default:
      throw new TypeError(`A ${node.type} cannot be printed.`)
  }
}

/** Whether a call there would be taken for the arguments of a `new`. */
function followsNew(path: NodePath): boolean {
  const { key, parentPath } = path
  if (key === 'callee') return !!parentPath?.isNewExpression()
  return (
    /^(object|expression|tag)$/.test(String(key)) && !!parentPath?.isExpression() && followsNew(parentPath)
  )
}

/** A line may not end just after a call, or what follows might start a statement. */
function withLineBreaks(text: string, replaced: string): string {
  const lineBreaks = replaced.match(/\r\n|[\n\r\u2028\u2029]/g)?.join('') ?? ''
  return text.replace(/(\)+(\.value)?)?$/, (closing) => lineBreaks + closing)
}

export function applyTo(text: MagicString, replacements: Iterable<Replacement>): void {
  const { original } = text
  /** By position: what is written there, outermost first, and up to where. */
  const edits = new Map<number, { written: string; end: number }>()
  const size = ({ path: { node } }: Replacement): number => (node.end as number) - (node.start as number)

  for (const { path, built } of [...replacements].toSorted((a, b) => size(a) - size(b))) {
    let position = path.node.start as number
    // It may follow a keyword with no space between.
    let pending = /[\w$]/.test(original.charAt(position - 1)) ? ' ' : ''
    const writeUpTo = (end: number): void => {
      const inner = edits.get(position)
      if (position < end)
        edits.set(position, { written: withLineBreaks(pending, original.slice(position, end)), end })
      else if (position === path.node.end) text.appendLeft(end, pending)
      // Inserted text has no place in a source map, so it takes that of the character after it.
      else
        edits.set(end, {
          written: pending + (inner?.written ?? original.charAt(end)),
          end: inner?.end ?? end + 1,
        })
    }
    for (const piece of followsNew(path) ? inParentheses(piecesOf(built)) : piecesOf(built)) {
      if (typeof piece === 'string') pending += piece
      else {
        writeUpTo(piece.start as number)
        ;[position, pending] = [piece.end as number, '']
      }
    }
    writeUpTo(path.node.end as number)
  }
  for (const [start, { written, end }] of [...edits].toSorted(([a], [b]) => a - b))
    text.update(start, end, written)
}
