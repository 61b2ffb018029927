// Loops over an array, and its methods.

import { type Fields, isObject, MISS, putField } from '@refracto/core'
import { hasArrayMethods } from '@refracto/immer'
import { BUILT_IN, callBuiltIn, type Key } from '@refracto/kernel'
import { Cursor, keep } from './cursor.js'
import { handleOf, handOut } from './handles.js'
import { ListLoan } from './loans.js'
import { EMPTY, read } from './members.js'
import { appendAll } from './spreads.js'

/** What a variable for elements needs: `true` for handles that last, or the keys that its pattern takes. */
type Need = true | readonly string[] | undefined

type Callback = (...given: unknown[]) => unknown

/** It gives MISS for a call that it leaves to the Proxy. */
type Method = (cursor: Cursor, given: unknown[], need: Need, name: string) => unknown

function shown(element: unknown, need: Need): unknown {
  if (element === MISS) return undefined
  if (!need) return element
  if (need === true) return keep(element)
  const handle = handleOf(element)
  if (!handle) return element
  const fields: Fields = {}
  for (const key of need) putField(fields, key, read(handle, key))
  return fields
}

const newList = ({ parent }: Cursor): ListLoan => new ListLoan([] as never, parent)

const search: Method = (cursor, [test], need, name) => {
  const { length } = cursor.elements
  const [isIndex, isBackwards] = [name.endsWith('Index'), name.startsWith('findLast')]
  for (let turn = 0; turn < length; turn++) {
    const index = isBackwards ? length - 1 - turn : turn
    const element = cursor.at(index)
    if ((test as Callback)(shown(element, need), index)) return isIndex ? index : shown(element, true)
  }
  return isIndex ? -1 : undefined
}

/** The methods that pass over holes. One loop serves them all, since a call more for each element would show. */
const walk: Method = (cursor, [f, initial], need, name) => {
  const { length } = cursor.elements
  const made = name === 'filter' || name === 'map' ? newList(cursor) : undefined
  let total = initial
  for (let index = 0; index < length; index++) {
    const element = cursor.at(index)
    if (element === MISS) continue
    const given = need ? shown(element, need) : element
    total = name === 'reduce' ? (f as Callback)(total, given, index) : (f as Callback)(given, index)
    if (!made) {
      if (name === (total ? 'some' : 'every')) return !!total
    } else if (name === 'map') cursor.putInto(made, index, total)
    else if (total) cursor.putInto(made, made.container.length, element)
  }
  if (made && name === 'map') made.container.length = length
  return made ?? (name === 'reduce' ? total : name === 'forEach' ? undefined : name === 'every')
}

/** No draft is a primitive, so the stored elements can be searched for one. */
const searchForPrimitive: Method = (cursor, given, _, name) =>
  given.some(isObject) ? MISS : callBuiltIn(name, cursor.elements, given)

const METHODS: Record<string, Method> = {
  find: search,
  findIndex: search,
  findLast: search,
  findLastIndex: search,
  includes: searchForPrimitive,
  indexOf: searchForPrimitive,
  every: walk,
  filter: walk,
  forEach: walk,
  map: walk,
  reduce: walk,
  some: walk,
  slice(cursor, given) {
    if (given.some(isObject)) return MISS
    const indices = callBuiltIn('slice', Array.from(cursor.elements.keys()), given) as number[]
    const sliced = newList(cursor)
    indices.forEach((from, index) => {
      const element = cursor.at(from)
      if (element !== MISS) cursor.putInto(sliced, index, element)
    })
    sliced.container.length = indices.length
    return sliced
  },
  concat(cursor, given) {
    const all = METHODS['slice']?.(cursor, [], undefined, '') as ListLoan
    for (const more of given) appendAll(all.container, callBuiltIn('concat', [], [more]) as unknown[])
    return all
  },
  push({ loan, parent, elements }, given) {
    if (loan) return appendAll(loan.container, given)
    let { length } = elements
    for (const value of given) parent.set(parent, length++ as never, value)
    return length
  },
  sort(cursor, [compare]) {
    const { loan, parent, elements } = cursor
    if (elements.includes(undefined)) return MISS
    const sorted = elements.map((_, index) => keep(cursor.at(index))).sort(compare as never)
    const into = loan?.standIn as unknown[] | undefined
    sorted.forEach((element, index) =>
      into ? (into[index] = handOut(element)) : parent.set(parent, index as never, handOut(element)),
    )
    return cursor.list
  },
}

/** The method of a value that has no cursor. A compiled callback of `map` may return a handle. */
function methodOfOther(owner: Fields, name: string): Callback {
  const found = owner[name]
  return (...given) => {
    if (typeof found !== 'function') throw new TypeError(`${name} is not a function`)
    const [f] = given as [Callback]
    function handingOut(this: unknown, ...inner: unknown[]): unknown {
      return handOut(f.apply(this, inner))
    }
    return found.apply(owner, name === 'map' ? [handingOut] : given)
  }
}

/**
 * `owner[name]`, bound, for one of an array's methods. Its callback has been compiled, and may be given handles.
 *
 * @example
 * method(rows, 'find')((row) => read(row, 'id') === id)
 */
export function method(owner: unknown, name: string, need?: Need): Callback | undefined {
  if (owner === EMPTY) return undefined
  // `enableArrayMethods` changes what callbacks are shown.
  const cursor = hasArrayMethods() ? undefined : Cursor.over(owner)
  const isBuiltIn = BUILT_IN[name] && (cursor?.elements as Fields | undefined)?.[name] === BUILT_IN[name]
  if (!cursor || !isBuiltIn) return methodOfOther(handOut(owner) as Fields, name)
  return (...given) => {
    const answer = METHODS[name]?.(cursor, given, need, name)
    return answer === MISS ? methodOfOther(cursor.list.standIn as Fields, name)(...given) : answer
  }
}

/** Only a `for…of` is given one, and that asks for no turn after the last. */
class Turns implements Iterator<unknown> {
  private index = 0

  constructor(
    private readonly cursor: Cursor,
    private readonly need: Need,
  ) {}

  next(): IteratorResult<unknown> {
    const { cursor } = this
    const done = this.index >= cursor.elements.length
    return {
      value: done ? undefined : shown(cursor.at(this.index++), this.need),
      done,
    } as IteratorResult<unknown>
  }
}

/** A build for ES5 may lower `for…of` to a loop over indices. That then reads the list itself. */
const BY_INDEX: object = /* @__PURE__ */ new Proxy(
  {},
  { get: (_, key, { list }: { list: unknown }) => (handOut(list) as Fields)[key as Key] },
)

/**
 * What a `for…of` goes through.
 *
 * @example
 * for (const row of each(rows)) set(row, 'done', true)
 */
export function each(list: unknown, need?: Need): unknown {
  const cursor = Cursor.over(list)
  if (!cursor) return handOut(list)
  const iterate = (): Iterator<unknown> => new Turns(cursor, need)
  return { __proto__: BY_INDEX, list, [Symbol.iterator]: iterate }
}
