import { isObject } from './data/fields.js'
import { isPlain } from './data/sort.js'

/** Why an `OpticError` was thrown. Codes are stable; messages are for people. */
export type ErrorCode =
  | 'wrong-shape'
  | 'wrong-kind'
  | 'uncopyable'
  | 'unknown-field'
  | 'overlap'
  | 'syntax'
  | 'limit'
  | 'patch'

/**
 * What refracto throws when data, a path or a patch does not fit. Every engine gives the same `code` for the
 * same input.
 *
 * @example
 * if (error instanceof OpticError && error.code === 'wrong-shape') console.warn(error.message)
 */
export class OpticError extends Error {
  override name = 'OpticError'
  /** Why it was thrown. */
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string) {
    super(message)
    this.code = code
  }

  /** An error from another copy of the package is one too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (
      super[Symbol.hasInstance](value) ||
      (this === OpticError && (value as Error | undefined)?.name === 'OpticError')
    )
  }
}

/** A step, an optic or a function's name: whatever says where an error happened. */
export interface Printable {
  toString(): string
}

/** The data may hold anything under `constructor` and `name`. */
export function classNameOf(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name
  return typeof name === 'string' ? name : ''
}

/** Names a value briefly. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return `an array of ${value.length}`
  if (isPlain(value)) return 'an object'
  if (isObject(value)) return `an object (${classNameOf(value) || 'no class'})`
  const text = String(value).slice(0, 40)
  return value == null ? text : `the ${typeof value} ${typeof value === 'string' ? `"${text}"` : text}`
}

export function stepError(
  code: ErrorCode,
  expected: string,
  found: unknown,
  step: Printable,
  path?: Printable,
  advice = found == null ? 'If it may be missing, use defined() or orElse().' : '',
): never {
  const place = path ? `In "${path}", step "${step}"` : step
  throw new OpticError(code, `${place} needs ${expected}, but found ${describe(found)}. ${advice}`.trim())
}

export function wrongShape(expected: string, found: unknown, step: Printable, path?: Printable): never {
  return stepError('wrong-shape', expected, found, step, path)
}
