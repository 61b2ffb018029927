import { keepsFields, type Optic, OpticError, type Optional, type Trait } from '@refracto/core'

export function escapeToken(key: string): string {
  return key.replaceAll('~', '~0').replaceAll('/', '~1')
}

export function parsePointer(text: string): string[] {
  const position = text.search(/^[^/]|~(?![01])/)
  if (position >= 0) {
    const expected = position ? '"~0" or "~1"' : '"/" at the start'
    const line = text.replace(/\p{C}/gu, ' ')
    throw new OpticError(
      'syntax',
      `Bad pointer: expected ${expected}.\n  ${line}\n  ${' '.repeat(position)}^`,
    )
  }
  return text
    .split('/')
    .slice(1)
    .map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** The index that a token spells, if it is one. Fifteen digits are exact, and beyond any array. */
export function indexOf(token: string): number | undefined {
  return /^(0|[1-9]\d{0,14})$/.test(token) ? Number(token) : undefined
}

/** RFC 6901's form for a URI, such as `#/a%20b`, as the plain one. */
function fromFragment(text: string): string {
  try {
    return text.startsWith('#') ? decodeURIComponent(text.slice(1)) : text
  } catch {
    throw new OpticError(
      'syntax',
      'Bad pointer: in a fragment, "%" starts a character in UTF-8, as in "%20". Write "%25" for a percent sign.',
    )
  }
}

const isContainer = (value: unknown): boolean => Array.isArray(value) || keepsFields(value)

/**
 * Extends an optic by an RFC 6901 pointer, plain or as a URI's fragment. Where the pointer leads nowhere, there is no focus.
 *
 * @example
 * pointer(optic<Json>(), '/users/0/name').preview(document)
 */
export function pointer<S, A, Traits extends Trait>(
  optic: Optic<S, A, Traits>,
  text: string,
): Optic<S, unknown, Traits | 'part' | 'may-miss'>
export function pointer(optic: unknown, text: string): unknown {
  // Only the data can say what a token meets, so each `when` vouches for the `at` after it.
  type Inside = Optional<unknown, Record<string, unknown>>
  return parsePointer(fromFragment(text)).reduce<unknown>((outer, token) => {
    const index = indexOf(token)
    return (outer as Inside).when(index === undefined ? keepsFields : isContainer).at(index ?? token)
  }, optic)
}
