/** JavaScript source text. It comes only from the functions here, so that a user's text cannot become code. */
class Code {
  constructor(private readonly text: string) {}

  toString(): string {
    return this.text
  }
}

export type { Code }

/** A list is statements, one to a line. */
type Piece = Code | number | readonly Code[]

function textOf(piece: Piece): string {
  if (Array.isArray(piece)) return piece.map(textOf).filter(Boolean).join('\n')
  if (piece instanceof Code || typeof piece === 'number') return String(piece)
  throw new TypeError('Only code and numbers can be put into code.')
}

/** Code, with other code in its gaps. */
export function js(texts: TemplateStringsArray, ...pieces: readonly Piece[]): Code {
  return new Code(
    pieces.reduce<string>((text, piece, gap) => text + textOf(piece) + texts[gap + 1], texts[0] ?? ''),
  )
}

export const NOTHING: Code = /* @__PURE__ */ new Code('')

/** Text becomes a name only if it is an ASCII identifier. */
export function identifier(text: unknown): Code | undefined {
  return typeof text === 'string' && /^[a-z_$][\w$]*$/i.test(text) ? new Code(text) : undefined
}

/** A value as it would be written. Text stays text, whatever it holds. */
export function literal(value: string | number | boolean | null): Code {
  if (typeof value !== 'string') return new Code(Object.is(value, -0) ? '-0' : String(value))
  // Older engines end a line at these two.
  return new Code(
    JSON.stringify(value).replace(/[\u2028\u2029]/g, (each) => `\\u${each.charCodeAt(0).toString(16)}`),
  )
}

/** Pieces with commas between them. */
export function commas(pieces: readonly Code[]): Code {
  return new Code(pieces.map(textOf).join(', '))
}

export function statements(...all: readonly Code[]): Code {
  return js`${all}`
}

export function block(head: Code, ...body: readonly Code[]): Code {
  return js`${head} {\n${body}\n}`
}

export function ifThen(test: Code, ...body: readonly Code[]): Code {
  return block(js`if (${test})`, ...body)
}

export function ifElse(test: Code, then: Code, otherwise: Code): Code {
  return block(js`${ifThen(test, then)} else`, otherwise)
}

/** The text, laid out for reading. */
export function indented(code: Code): string {
  let depth = 0
  return String(code).replace(/.+/g, (line) => {
    if (line.startsWith('}')) depth--
    const indent = '  '.repeat(depth)
    if (line.endsWith('{')) depth++
    return indent + line
  })
}
