// The white space of a JSON text. A string in JSON holds no raw line end, so every one in the text is layout.

import type { Printed } from './print.js'

/** The pieces, with the indentation, the line ends, and the space before and after that `like` has. */
export function laidOut(printed: Printed, like: string): Printed {
  const body = like.trim()
  const start = like.indexOf(body.charAt(0))
  const [before, after] = [like.slice(0, start), like.slice(start + body.length)]
  const [, lineEnd, first = ''] = /(\r\n|\r|\n)([ \t]*)(?=\S)/.exec(body) ?? []
  if (!lineEnd) return [before, ...printed, after]
  // The whole text may be indented, and its last line shows by how much.
  const margin = /^[ \t]*/.exec(body.slice(body.lastIndexOf(lineEnd) + lineEnd.length))?.[0] ?? ''
  const indent = first.startsWith(margin) ? first.slice(margin.length) : first
  let depth = 0
  const newLine = (): string => lineEnd + margin + indent.repeat(depth)
  const opens = (piece: unknown): boolean => piece === '{' || piece === '['
  const closes = (piece: unknown): boolean => piece === '}' || piece === ']'
  const pieces = printed.map((piece, index) => {
    if (typeof piece !== 'string') return piece
    if (opens(piece) && !closes(printed[index + 1])) return (depth++, piece + newLine())
    if (closes(piece) && !opens(printed[index - 1])) return (depth--, newLine() + piece)
    if (piece === ',') return piece + newLine()
    return piece.endsWith(':') ? `${piece} ` : piece
  })
  return [before, ...pieces, after]
}
