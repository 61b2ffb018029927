// Parsing that remembers how the numbers were written, where a double cannot hold some of them.

import { type Fields, isObject, spreadOf } from '@refracto/core'
import { hasSpellingsToKeep, keptSpelling, keyOf, replaceNumbers, survives } from './spellings.js'

/** A container as it was parsed. */
export interface Origin {
  /** A shallow copy, since the container may be changed in place. */
  readonly held: Fields
  /** The same, with each number's text in its place. */
  readonly spelt: Fields
}

/** How often each spelling of one double is in a text. */
export type Spellings = Map<string, number>

export interface Parsed {
  readonly value: unknown
  /** Of an object that holds the value under the key `''`, as the one that `JSON.stringify` starts from does. */
  readonly root?: Origin
  /** By `keyOf` the double. */
  readonly numbers: ReadonlyMap<unknown, Spellings>
}

const origins = /* @__PURE__ */ new WeakMap<object, Origin>()

/** A field that leads from an object, and from any copy of it, to the one that was parsed. */
const PARSED = /* @__PURE__ */ Symbol('parsed')

export function originOf(container: object): Origin | undefined {
  const parsed = (container as Fields)[PARSED] as (() => object) | undefined
  return origins.get(parsed?.() ?? container)
}

/** Whether different numbers became this one double. */
export const areRivals = (spellings: Spellings | undefined): boolean =>
  !!spellings && spellings.size > 1 && ![...spellings.keys()].every(survives)

/** With `willWrite`, copies of rows whose numbers are rivals can be told apart later. A value for reading stays clean. */
export function parse(text: string, willWrite = false): Parsed {
  const value: unknown = JSON.parse(text)
  const numbers = new Map<unknown, Spellings>()
  if (!hasSpellingsToKeep(text)) return { value, numbers }
  const holder = { '': value }
  const pairs: [Fields, Fields][] = [
    [holder, { '': JSON.parse(replaceNumbers(text, (spelling) => `"${spelling}"`)) }],
  ]
  for (const [container, spelt] of pairs) {
    origins.set(container, {
      held: Array.isArray(container) ? (container.slice() as never) : spreadOf(container),
      spelt,
    })
    for (const [key, part] of Object.entries(container)) {
      if (isObject(part)) pairs.push([part, spelt[key] as Fields])
      if (typeof part !== 'number') continue
      const spelling = keptSpelling(spelt[key] as string)
      const spellings = numbers.get(keyOf(part)) ?? new Map<string, number>()
      numbers.set(keyOf(part), spellings.set(spelling, (spellings.get(spelling) ?? 0) + 1))
    }
  }
  if (willWrite && [...numbers.values()].some(areRivals)) {
    for (const [container] of pairs) if (!Array.isArray(container)) container[PARSED] = () => container
  }
  return { value, numbers, root: origins.get(holder) as Origin }
}
