import { transformSync } from 'esbuild'

/**
 * Properties that only the library itself uses. A user's minifier cannot know that, so the build shortens them, and
 * the source can afford names that explain themselves. None may be public, or appear in the JIT's generated code.
 * Add new ones at the end: two releases in one program share their steps, and must agree on these.
 */
const INTERNAL_NAMES =
  `traits extend identity step run optic runner program removes onMissing keyIn childAlong
  label field shapes elements operation start uses root put childFor stepFromEnd`.split(/\s+/)

/** The commonest letters of minified code, which compress best, less those that the library has as fields. */
const LETTERS = 'stvOdiuCIeSRwhmEroATDlFM'

const mangleCache = Object.fromEntries(
  INTERNAL_NAMES.map((name, index) => [name, LETTERS.charAt(index) || name]),
)
const mangleProps = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`)

const askedByName = new RegExp(`['"](${INTERNAL_NAMES.join('|')})['"] in \\w`)

export function shortenNames(script: string): string {
  const [asked] = askedByName.exec(script) ?? []
  if (asked) throw new Error(`The build shortens that name, so ${asked}… would be false. Ask in another way.`)
  return transformSync(script, { mangleProps, mangleCache }).code
}
