// The keys that lead to a focus. They are listed only on request, since most walks have no use for them.

import { isObject } from './data/fields.js'

/** Registered, since a step may be of another copy of the package. */
const KEYS: unique symbol = /* @__PURE__ */ Symbol.for('refracto.keys')

/** What a step that goes down several levels at once shows in place of a key. */
export interface Way {
  readonly [KEYS]: () => unknown[]
  /** Whether the step's focus is a wrapper round what lies there, so that the next key is none of the source's. */
  readonly isWrapped?: boolean | undefined
}

export const wayOf = (list: () => unknown[], isWrapped?: boolean): Way => ({ [KEYS]: list, isWrapped })

/** A Map's key may be any object, even a Proxy that answers to every name. */
export const isWay = (key: unknown): key is Way => isObject(key) && Object.hasOwn(key, KEYS)

export const keysOf = (way: Way): unknown[] => way[KEYS]()

/** A way that shares its start with others, so that a walk takes memory in step with its depth. */
export class Trail implements Way {
  declare readonly [KEYS]: () => unknown[]
  readonly isWrapped: boolean | undefined

  /** `key` may be a way itself. The trail with nothing before it has no key. */
  constructor(
    readonly before?: Trail,
    readonly key?: unknown,
  ) {
    this[KEYS] = listKeys
    this.isWrapped = isWay(key) && key.isWrapped
  }

  /** The trail after a step, which gives one key or none. */
  after(keys: readonly unknown[]): Trail {
    if (!keys.length) return this
    return new Trail(this, this.isWrapped ? new Trail() : keys[0])
  }
}

/** A step's callback that is told whether the step gave a key, which may be `undefined`. It declares the key, since steps look at that. */
export function withKeys<Result>(
  f: (part: unknown, keys: unknown[]) => Result,
): (part: unknown, key?: unknown) => Result {
  return function (part, key) {
    return f(part, arguments.length > 1 ? [key] : [])
  }
}

function listKeys(this: Trail): unknown[] {
  const keys: unknown[] = []
  for (let { before, key } = this; before; { before, key } = before) {
    if (!isWay(key)) keys.push(key)
    else for (const inner of keysOf(key).slice().reverse()) keys.push(inner)
  }
  return keys.reverse()
}
