// A parser says what it expected. These rules say what the writer did.

/** Where a parser first stopped. */
export interface Stop {
  /** jsonc-parser's name for the error. */
  readonly code: string
  readonly offset: number
  readonly length: number
}

export interface Cause {
  /** What is wrong, and its cure. It starts in lower case, to follow a colon. */
  readonly words: string
  readonly offset: number
}

interface Scene extends Stop {
  readonly text: string
  readonly token: string
  /** The text up to the stop, without the space at its end. */
  readonly before: string
  readonly rest: string
}

/** Words alone are about the place where the parser stopped. */
type Rule = (scene: Scene) => Cause | string | false | undefined

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length

const codePoint = (text: string): string =>
  `U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`

const cutShort: Rule = ({ text, code, token, before, rest }) => {
  const isLastToken = rest.trimEnd() === token.trimEnd()
  const isHalfWord = ['true', 'false', 'null', '-1'].some((word) => word !== token && word.startsWith(token))
  const isHalfToken = code.startsWith('UnexpectedEndOf') || (!!before && isHalfWord)
  // A string that swallowed the document's last bracket has only lost its quote.
  const hasOnlyLostQuote = /^"[^[{]*[\]}]\s*$/.test(token)
  return (
    isLastToken &&
    isHalfToken &&
    !hasOnlyLostQuote && {
      words: 'it is cut short. The text ends before the document does, or a closing bracket is missing.',
      offset: text.trimEnd().length,
    }
  )
}

const fence: Rule = ({ text, before, rest, offset }) => {
  // Words may come before the fence, as in an answer from a chat.
  const at = /^(```|~~~)/.test(rest) ? offset : before ? -1 : text.search(/^(```|~~~)/m)
  return at >= 0 && { words: 'a Markdown fence. Keep only what is between the fences.', offset: at }
}

const BY_START: readonly (readonly [start: RegExp, words: string])[] = [
  [/^(\/\/|\/\*|#)/, 'a comment. JSON has none: remove it.'],
  [/^(<{7}|={7}|>{7})/, 'the marker of a merge conflict. Resolve it.'],
  [/^<[!?a-z]/i, 'HTML or XML, which may be the error page of a server.'],
  [/^'/, 'single quotes. JSON takes only double quotes.'],
  [/^`/, 'backticks. JSON takes only double quotes.'],
  [/^[“”„‘’«»]/, 'curly quotes, as a word processor makes. JSON takes only straight double quotes.'],
  [/^(\.\.\.|…)/, 'an ellipsis, where something was left out. Remove it.'],
  [/^\\"/, 'an escaped quote outside a string. The text was copied from inside a string: unescape it.'],
]

const foreignStart: Rule = ({ rest }) => BY_START.find(([start]) => start.test(rest))?.[1]

const invisible: Rule = ({ rest }) => {
  if (rest.startsWith('\uFEFF')) return 'a stray byte-order mark. Remove it.'
  if (rest.startsWith('\u00A0')) return 'a no-break space (U+00A0). Put an ordinary space in its place.'
  return /^[\p{Z}\p{Cc}\p{Cf}]/u.test(rest) && `an invisible character (${codePoint(rest)}). Remove it.`
}

const badString: Rule = ({ token, offset, code }) => {
  if (!token.startsWith('"')) return undefined
  // oxlint-disable-next-line no-control-regex -- JSON forbids these in a string
  const pieces = token.matchAll(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|(\\|[\0-\x1f])/g)
  for (const { 1: bad, index } of pieces) {
    if (!bad) continue
    const words =
      bad === '\\'
        ? 'a backslash that starts no escape. Write \\\\ for a backslash, as in a Windows path.'
        : `a tab or another control character (${codePoint(bad)}) inside a string. Escape it, as in \\t.`
    return { words, offset: offset + index }
  }
  return (
    code === 'UnexpectedEndOfString' &&
    'a string with no closing quote on its line. Close it, or write a line break as \\n.'
  )
}

const unquotedKey: Rule = ({ before, rest }) =>
  /[{,]/.test(before.slice(-1)) &&
  /^[\p{L}\p{N}_$@-][^\s:"',{}[\]]*\s*:(?!\/\/)/u.test(rest) &&
  'an unquoted key. Put it in double quotes.'

const foreignWord: Rule = ({ rest }) => {
  const [, notFinite] = /^([+-]?(?:nan|inf|infinity))\b/i.exec(rest) ?? []
  if (notFinite) return `${notFinite}, which is no number in JSON. Write null, or a string.`
  const [word] = /^(?:true|false|null|none|nil|undefined)\b/i.exec(rest) ?? []
  const meant = word && (/^[tf]/i.test(word) ? word.toLowerCase() : 'null')
  return word !== meant && `${word}, which JSON does not have. Write ${meant}.`
}

const badNumber: Rule = ({ text, offset, code }) => {
  // The parser may have taken the start of it for a whole number.
  const start = /[\w.+-]*$/.exec(text.slice(Math.max(0, offset - 40), offset))?.[0] ?? ''
  const end = /^[\w.+-]*/.exec(text.slice(offset, offset + 40))?.[0] ?? ''
  const isWithin = start ? !!end : /^(InvalidSymbol|UnexpectedEndOfNumber)$/.test(code)
  return (
    isWithin &&
    /^[+-]?\.?\d/.test(start + end) && {
      words: `${start + end}, which is no number in JSON. Write it as in 7, -0.5 or 1e3, or put it in double quotes.`,
      offset: offset - start.length,
    }
  )
}

const strayComma: Rule = ({ text, before, token, code }) => {
  if (before.endsWith(',') && /^[\]}]$/.test(token))
    return `a trailing comma before this ${token}. Remove it from line ${lineAt(text, before.length)}.`
  return (
    token === ',' && /[,[{]/.test(before.slice(-1)) && code !== 'EndOfFileExpected' && 'a comma too many.'
  )
}

const afterTheEnd: Rule = ({ text, code, before, offset, rest }) => {
  if (code !== 'EndOfFileExpected') return undefined
  if (/^,\s*$/.test(rest)) return 'a trailing comma after the document. Remove it.'
  if (rest.startsWith(',')) return 'a comma after the end of the document. Put a list inside [ and ].'
  if (rest.startsWith(':')) return 'a field outside any object. Put the fields inside { and }.'
  if (/^[\]}]/.test(rest)) return `a ${rest[0]} that closes nothing.`
  const cure = 'Put them inside [ and ], with commas between them.'
  const isOneALine = lineAt(text, offset) > lineAt(text, before.length) && !/[\r\n]/.test(before.trim())
  return isOneALine
    ? `one document a line (JSON Lines). ${cure}`
    : `a second document after the first. ${cure}`
}

const strayText: Rule = ({ code, before, rest }) => {
  if (code !== 'InvalidSymbol') return undefined
  if (rest.startsWith(';')) return 'a semicolon, as in JavaScript. Remove it, or write a comma.'
  if (/^((export|const|let|var)\s|[\w$.]+\s*[=(])/.test(rest)) return 'code, where JSON has only data.'
  if (!before && /^(---|[\w-]+:\s)/.test(rest)) return 'YAML or other text, where JSON starts with { or [.'
  if (!before) return 'text that is not in double quotes, where JSON starts with {, [ or a value.'
  if (/[\]}]/.test(before.slice(-1))) return 'stray text after a closing bracket. Remove it.'
  if (!before.endsWith('"')) return 'text that is not in double quotes.'
  return rest.startsWith('=')
    ? 'an equals sign. Write a colon after a key.'
    : 'text after a string. If the quote before it belongs inside the string, write \\".'
}

const RULES: readonly Rule[] = [
  fence,
  foreignStart,
  invisible,
  cutShort,
  badString,
  unquotedKey,
  foreignWord,
  badNumber,
  strayComma,
  afterTheEnd,
  strayText,
]

function missing({ code, token, before }: Scene): string {
  if (code === 'ColonExpected') return 'a missing colon after a key.'
  if (/^[\]}]$/.test(token) && !before.endsWith(':'))
    return `a ${token} that does not match the open bracket.`
  if (token === ':') return 'a colon out of place. A brace or a quote before it may be missing.'
  if (code === 'CommaExpected') return 'a missing comma.'
  return code === 'PropertyNameExpected' ? 'a missing key. Write one in double quotes.' : 'a missing value.'
}

export function causeOf(text: string, stop: Stop): Cause {
  const { offset, length } = stop
  const rest = text.slice(offset)
  const scene = { ...stop, text, rest, token: rest.slice(0, length), before: text.slice(0, offset).trimEnd() }
  for (const rule of RULES) {
    const cause = rule(scene)
    if (cause) return typeof cause === 'string' ? { words: cause, offset } : cause
  }
  return { words: missing(scene), offset }
}
