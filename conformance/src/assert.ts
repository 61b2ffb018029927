import { render, type References } from './render.js'

function compare(
  actual: unknown,
  expected: unknown,
  style: { references?: References; loosely?: boolean },
): void {
  const exact = { ...style, identities: new Map<unknown, number>() }
  if (render(actual, exact) === render(expected, exact)) return
  throw new Error(`Expected ${render(expected, style)}\nbut got  ${render(actual, style)}`)
}

/** The same structure and classes. Laws compare so: a key that is put back may move, and absent reads as `undefined`. */
export function same(actual: unknown, expected: unknown): void {
  compare(actual, expected, { loosely: true })
}

/** The same, with keys in the same order, and the very objects that `references` names in the same places. */
export function exactly(actual: unknown, expected: unknown, references: References = new Map()): void {
  compare(actual, expected, { references })
}

export function identical(actual: unknown, expected: unknown): void {
  if (Object.is(actual, expected)) return
  throw new Error(`Expected the very value ${render(expected)}\nbut got another: ${render(actual)}`)
}

/** What `action` throws. */
export function thrownBy(action: () => unknown): unknown {
  let result: unknown
  try {
    result = action()
  } catch (error) {
    return error
  }
  throw new Error(`Expected an error, but got ${render(result)}`)
}

export function throwsCode(code: string, action: () => unknown): void {
  const error = thrownBy(action)
  identical(error instanceof Error && 'code' in error ? error.code : error, code)
}
