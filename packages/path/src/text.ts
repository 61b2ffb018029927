// Users' text, made fit for a terminal.

const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6\u{20000}-\u{3FFFD}]/u

const escape = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`

/** Escapes what would move the cursor or not show, and on request all but ASCII. */
export function printable(text: string, ascii = false): string {
  return text.replace(ascii ? /[^ -~]/gu : INVISIBLE, escape)
}

/** The columns that a text takes: two for most East Asian characters and emoji, none for combining marks. */
export function widthOf(text: string): number {
  let width = 0
  for (const character of text) width += /[\p{Mn}\p{Me}]/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1
  return width
}

export function truncate(text: string, limit: number, ellipsis: string): string {
  if (text.length <= 4 * limit && widthOf(text) <= limit) return text
  let kept = ''
  for (const character of text.slice(0, 4 * limit)) {
    if (widthOf(kept + character + ellipsis) > limit) break
    kept += character
  }
  return kept + ellipsis
}
