/**
 * A name: the characters of a JavaScript identifier, in any script, starting with none of 0 to 9. React Native spells each
 * Unicode property out in some 15 kB, so there is only one here, and the parser of paths shares it.
 */
export const IDENTIFIER: RegExp = /(?!\d)[\p{ID_Continue}$\u200C\u200D]+/uy

function isIdentifier(text: string): boolean {
  IDENTIFIER.lastIndex = 0
  return IDENTIFIER.exec(text)?.[0] === text
}

export function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`
}

/** The text of a step that path syntax cannot express. */
export function labelled(label: string): string {
  return `.<${label}>`
}

export function printField(key: string | number): string {
  const text = String(key)
  return isIdentifier(text) ? text : quote(text)
}

/** A string or an integer as a path spells it. Nothing else has a spelling. */
export function printLiteral(value: unknown): string | undefined {
  if (typeof value === 'string') return quote(value)
  return Number.isInteger(value) && !String(value).includes('e') ? String(value) : undefined
}

/** A key that was met in the data, as a step to it. */
export function printKey(key: unknown): string {
  if (typeof key === 'string' && isIdentifier(key)) return `.${key}`
  return `[${printLiteral(key) ?? '…'}]`
}
