import { isObject } from './data/fields.js'
import { isCollection, isOpaque, isPersistent, isPlain } from './data/sort.js'
import type { AnyOptic, Step } from './steps/step.js'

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
  if (isObject(value))
    return `${isCollection(value) ? 'a collection' : 'an object'} (${classNameOf(value) || 'no class'})`
  const text = String(value).slice(0, 40)
  return value == null ? text : `the ${typeof value} ${typeof value === 'string' ? `"${text}"` : text}`
}

/** What a step or a small update refused. */
export interface Failure {
  readonly code: ErrorCode
  readonly step: Printable
  readonly path: Printable | undefined
  readonly complaint: string
  readonly advice: string
  /** The value that it refused, or the one that the update was given. */
  met: unknown
  /** The small update that failed, if it was one. */
  update?: unknown
}

/** By their errors, from which an operation makes ones that say where in its source they happened. */
export const failures: WeakMap<object, Failure> = /* @__PURE__ */ new WeakMap()

/** Some of an optic's steps, or others in their place. Errors there still name the whole path. */
export function partOf(optic: AnyOptic, steps: readonly Step[]): AnyOptic & { readonly whole: unknown } {
  return { steps, whole: wholeOf(optic), toString: () => String(optic) }
}

/** The optic that a path is, or is a part of. */
export const wholeOf = (path: Printable | undefined): Partial<AnyOptic> | undefined =>
  (path as { whole?: AnyOptic } | undefined)?.whole ?? path

/** A path's steps as errors name them: one that `required` has wrapped speaks for itself. */
export const namedStepsOf = (path: Printable): Step[] =>
  (wholeOf(path)?.steps ?? []).map((step) => (step as { wrapped?: Step }).wrapped ?? step)

/** Where a path has several steps that look alike, it says which this is, if that is known. */
export function placeOfStep(step: Printable, path: Printable, knownIndex?: number): string {
  const steps = namedStepsOf(path)
  const first = steps.indexOf(step as Step)
  const index = knownIndex ?? (first === steps.lastIndexOf(step as Step) ? first : -1)
  const hasTwin = index >= 0 && steps.some((other, at) => at !== index && `${other}` === `${step}`)
  const before = steps.slice(0, index).join('').replace(/^\./, '')
  return `In "${path}", step "${step}"${hasTwin ? (index ? ` after "${before}"` : ' at the start') : ''}`
}

export function errorFor({ code, complaint, advice }: Failure, place: Printable, where = ''): OpticError {
  return new OpticError(code, `${place} ${complaint}${where}. ${advice}`.trim())
}

function adviceFor(code: ErrorCode, expected: string, found: unknown): string {
  if (found == null) return 'If it may be missing, use defined() or orElse().'
  if (typeof found === 'function') return 'If it is an update, give it to modify(), or call it on the source.'
  if (Array.isArray(found) && /the number/.test(expected)) return 'Use at() or insertAt().'
  if (isOpaque(Object(found))) return 'Use asMap().'
  if (!isCollection(found) || !(code === 'uncopyable' || /^an (object|array)$/.test(expected))) return ''
  if (code === 'uncopyable' || isPersistent(found))
    return 'Read it with at() or each(), and replace it whole with set() or modify().'
  return `Use ${found.get ? 'at() or entry() for a key' : 'member() for one value'}, or each() for all.`
}

export function stepError(
  code: ErrorCode,
  expected: string,
  found: unknown,
  step: Printable,
  path?: Printable,
  advice: string = adviceFor(code, expected, found),
): never {
  // A collection is an object too.
  const needed = expected === 'an object' && isCollection(found) ? 'a record of fields' : expected
  const complaint = `needs ${needed}, but found ${describe(found)}`
  const failure: Failure = { code, step, path, complaint, advice, met: found }
  const error = errorFor(failure, path ? placeOfStep(step, path) : step)
  failures.set(error, failure)
  throw error
}

/** Marks an error as that of a small update on `focus`, so that the optic that it was given to can name its path. */
export function blame(error: unknown, update: unknown, focus: unknown): unknown {
  const failure = failures.get(error as object)
  if (failure && !failure.path) Object.assign(failure, { update, met: focus })
  return error
}

export function wrongShape(expected: string, found: unknown, step: Printable, path?: Printable): never {
  return stepError('wrong-shape', expected, found, step, path)
}
