// A long number is one that a double cannot hold: a 64-bit id, a decimal of thirty digits, 1e999.

/** The most digits that `toPrecision` gives. */
const MOST_DIGITS = 100

const significantDigits = (literal: string): string =>
  literal.replace(/e.*|\D/gi, '').replace(/^0+|(?<!0)0+$/g, '')

export function isLong(literal: string): boolean {
  const value = Number(literal)
  // Beyond these, several integers share each double.
  if (/^-?\d+$/.test(literal)) return !Number.isSafeInteger(value)
  if (String(value) === literal) return false
  const digits = significantDigits(literal)
  if (!digits) return false
  if (!value || !Number.isFinite(value) || digits.length > MOST_DIGITS) return true
  // C prints the double 0.1 as 0.10000000000000001, and nothing is lost in reading that.
  return ![String(value), value.toPrecision(digits.length)].map(significantDigits).includes(digits)
}

/** Replaces each long number of a text that is JSON. */
export function replaceLongNumbers(text: string, by: (literal: string, offset: number) => string): string {
  // A pattern for a whole string would overflow the stack on megabytes of escapes.
  let isInString = false
  return text.replace(/\\.|"|-?\d[\d.e+-]*/gi, (token, offset: number) => {
    if (token === '"') isInString = !isInString
    return isInString || token === '"' || !isLong(token) ? token : by(token, offset)
  })
}
