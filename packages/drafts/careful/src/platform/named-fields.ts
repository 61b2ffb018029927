// A platform object may have fields, as a raster has its `width`. To list a typed array's keys is to make a string of
// each index first, which takes a second for a million. So the longer it is, the less directly its fields are found.

import { LONG_ARRAY } from '../drafts/contents.js'
import { refuse } from '../drafts/rules.js'

/** Beyond this length, even a list of a typed array's values takes too much memory. */
const VAST_ARRAY = 2 ** 21

const lengthOf = (value: object): number => (ArrayBuffer.isView(value) && (value as Uint8Array).length) || 0

export const isLongView = (value: object): boolean => lengthOf(value) > LONG_ARRAY

export const isVastView = (value: object): boolean => lengthOf(value) > VAST_ARRAY

/** The keys of an object's own fields, but for a typed array's elements. A vast one's cannot be listed. */
export function namedKeysOf(value: object): PropertyKey[] {
  const length = lengthOf(value)
  const showsNone = isVastView(value) || (isLongView(value) && Object.values(value).length === length)
  return showsNone ? [] : Reflect.ownKeys(value).slice(length)
}

/** A prototype for the twin of a vast typed array, which looks for each field in the origin as it is asked for. */
export function inheritingFieldsOf(origin: object, read: (key: PropertyKey) => unknown): object {
  const lookout = new Proxy(Object.create(Reflect.getPrototypeOf(origin)), {
    get: (inherited, key, twin) =>
      Object.hasOwn(origin, key) ? read(key) : Reflect.get(inherited, key, twin),
    has: (_, key) => key in origin,
    set: () => refuse(origin),
  })
  // A loop asks for this at every turn.
  return Object.create(lookout, { length: { value: lengthOf(origin) } })
}
