import { exactly } from '../assert.js'
import { referencesIn, render } from '../render.js'

/** What a callback that throws, throws. */
const THROWN = new Error('thrown by a callback')

export type Callback = (...given: unknown[]) => unknown

/** What a random `modify` does to each focus, given a value that it may write and the number of calls so far. */
export const CALLBACKS = {
  identity: (focus) => focus,
  constant: (_, value) => value,
  wrap: (focus) => ({ a: focus }),
  increment: (focus) => (typeof focus === 'number' ? focus + 1 : focus),
  erase: () => undefined,
  throwSecond: (_, value, calls) => {
    if (calls > 0) throw THROWN
    return value
  },
} satisfies Record<string, (focus: unknown, value: unknown, calls: number) => unknown>

export type CallbackName = keyof typeof CALLBACKS

/** Makes a callback whose calls are recorded. */
export type Spy = (name: CallbackName, value: unknown) => Callback

/** All that can be seen of an operation: its result or its error's code, and its callbacks' arguments, in order. */
function observe(operation: (spy: Spy) => unknown): object {
  const calls: unknown[][] = []
  const texts: string[] = []
  const spy: Spy = (name, value) => {
    let count = 0
    return (...given) => {
      calls.push(given)
      texts.push(render(given))
      return CALLBACKS[name](given[0], value, count++)
    }
  }
  let outcome: object
  try {
    outcome = { result: operation(spy), calls }
  } catch (error) {
    outcome = {
      error: error === THROWN ? THROWN.message : (Reflect.get(Object(error), 'code') ?? String(error)),
      calls,
    }
  }
  if (calls.some((given, index) => render(given) !== texts[index])) {
    throw new Error('An object was changed after a callback had seen it.')
  }
  return outcome
}

/**
 * Runs two operations on `source`. Neither may change it, and they must have the same outcome, down to which of
 * its objects they keep, unless `byValue`.
 */
export function sameOutcome(
  source: unknown,
  actual: (spy: Spy) => unknown,
  expected: (spy: Spy) => unknown,
  byValue = false,
): void {
  const before = render(source)
  const wanted = observe(expected)
  const got = observe(actual)
  if (render(source) !== before) throw new Error(`The source was changed, to ${render(source)}`)
  exactly(got, wanted, byValue ? undefined : referencesIn(source))
}
