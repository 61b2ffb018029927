// The words and signs of a function's text.

const NAME = String.raw`#?[\w$\u00aa-\u167f\u1681-\u1fff\u200c\u200d\u2071-\u2fff\u3001-\ufefe]+`
const SIGN = String.raw`\.\.\.|\?\.(?!\d)|=>|[=!]==?|\+\+|--|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|[^]`
const QUOTED = String.raw`'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"`
const NUMBER = String.raw`\.?\d[\w]*\.?(?:\d|[eE][-+]?|_)*`

const BLANK = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y
const TEMPLATE_PART = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y
const PATTERN = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\/\w*/y

/** What stands for a string, a number or a pattern. */
export const LITERAL = '0'

export interface Token {
  readonly text: string
  readonly startsLine: boolean
}

export const isName = (text: string): boolean => /^#?[a-z_$\u00aa-\uffff]/i.test(text)

/** After these, a slash starts a pattern. After any other, it is read as a division, which hides nothing. */
const BEFORE_A_PATTERN = /(^| )([(,=:[!?+]|=>|&&|\|\||\?\?)$|[^.] return$/

const lastTwo = (tokens: Token[]): string =>
  tokens
    .slice(-2)
    .map(({ text }) => text)
    .join(' ')

/** A template is given as an opening backtick, its gaps in `${` and `}`, and a closing one. */
export function tokensOf(source: string): Token[] {
  const word = new RegExp(`(${QUOTED}|${NUMBER})|${NAME}|${SIGN}`, 'y')
  const tokens: Token[] = []
  const braces: string[] = []
  let position = 0
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position
    const match = pattern.exec(source)
    position += match?.[0].length ?? 0
    return match
  }
  for (let blank = take(BLANK); position < source.length; blank = take(BLANK)) {
    const startsLine = /[\n\r\u2028\u2029]/.test(blank?.[0] ?? '')
    const push = (text: string): unknown => tokens.push({ text, startsLine })
    const next = source[position]
    const part = (next === '`' || (next === '}' && braces.pop() === '${')) && take(TEMPLATE_PART)?.[0]
    if (part) {
      push(part.slice(0, 1))
      push(part.endsWith('`') ? '`' : '${')
      if (!part.endsWith('`')) braces.push('${')
    } else if (next === '/' && BEFORE_A_PATTERN.test(lastTwo(tokens)) && take(PATTERN)) push(LITERAL)
    else {
      const [text = '', literal] = take(word) ?? []
      if (text === '{') braces.push(text)
      push(literal ? LITERAL : text)
    }
  }
  return tokens
}
