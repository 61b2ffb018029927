// The numbers in JSON text, as they are written.

/** JSON text with each of its numbers replaced. The pattern matches no whole string, which could overflow its stack. */
export function replaceNumbers(text: string, replace: (spelling: string) => string): string {
  let isInString = false
  return text.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') isInString = !isInString
    return isInString || token === '"' ? token : replace(token)
  })
}

/** A double holds any number of fifteen digits and a short exponent. Minus zero it holds, but does not print. */
const DOUBTFUL = /[\d.]{16}|\d[eE][+-]?\d{3}|-0(?![.\d]*[1-9])/

/** How to write a number again: as JavaScript prints it, unless that could make it another. */
export const keptSpelling = (spelling: string): string =>
  DOUBTFUL.test(spelling) ? spelling : String(Number(spelling))

const isPrinted = (spelling: string): boolean => spelling === String(Number(spelling))

export function hasSpellingsToKeep(text: string): boolean {
  let hasAny = false
  const note = (spelling: string): string => {
    hasAny ||= !isPrinted(keptSpelling(spelling))
    return ''
  }
  if (DOUBTFUL.test(text)) replaceNumbers(text, note)
  return hasAny
}

/** One text for all spellings of a magnitude. */
function magnitudeOf(spelling: string): string {
  const [, whole = '', fraction = '', exponent = 0] = /(\d+)\.?(\d*)(?:e(.+))?/i.exec(spelling) ?? []
  const digits = (whole + fraction).replace(/^0+/, '')
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return end ? `${digits.slice(0, end)}e${Number(exponent) + digits.length - fraction.length}` : '0'
}

/** Whether parsing and printing it gives the same number, perhaps spelt otherwise. */
export const survives = (spelling: string): boolean =>
  magnitudeOf(spelling) === magnitudeOf(String(Number(spelling)))

/**
 * Whether it reads as another number: a long id, or one beyond a double's range. A long fraction does not count, since
 * even `0.1` is read as the nearest double. Nor do a double's own digits, however many are written.
 */
export function isRounded(spelling: string): boolean {
  const size = Math.abs(Number(spelling))
  if ((size && size <= Number.MAX_SAFE_INTEGER) || survives(spelling)) return false
  if (!size || size === Infinity) return true
  const digits = spelling.replace(/e.*|\D/gi, '').replace(/^0+/, '').length
  return magnitudeOf(size.toPrecision(Math.min(digits, 100))) !== magnitudeOf(spelling)
}

/** A key for a double. A Map takes the two zeros for one. */
export const keyOf = (value: number): unknown => (Object.is(value, -0) ? '-0' : value)
