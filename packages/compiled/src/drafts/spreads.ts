// New arrays and objects that are made of a draft's parts.

import { type Fields, MISS, putField, spreadOf } from '@refracto/core'
import { Draft, isReference, type Key } from '@refracto/kernel'
import { Cursor, keep } from './cursor.js'
import { handleOf, handOut } from './handles.js'
import { ListLoan, RecordLoan } from './loans.js'

/** Keeps holes, and returns the new length. */
export function appendAll(list: unknown[], more: readonly unknown[]): number {
  const { length } = list
  more.forEach((element, index) => (list[length + index] = element))
  return (list.length = length + more.length)
}

/** The draft of a plain object that a value stands for. */
function recordIn(value: unknown): Draft | undefined {
  const handle = keep(handleOf(value))
  if (!(handle instanceof Draft) || handle.isArray) return undefined
  handle.assertOpen()
  return handle
}

/**
 * `[...start, ...more]`, where `start` is a new array, or what this returned.
 *
 * @example
 * join(join([], rows), [row])
 */
export function join(start: unknown, more: unknown): unknown {
  const cursor = Cursor.over(more)
  if (!cursor) {
    const added = [...(handOut(more) as unknown[])]
    if (!(start instanceof ListLoan)) return (start as unknown[]).concat(added)
    appendAll(start.container, added)
    return start
  }
  const all = start instanceof ListLoan ? start : new ListLoan(start as never, cursor.parent)
  for (let index = 0, { length } = cursor.elements; index < length; index++) {
    const element = cursor.at(index)
    cursor.putInto(all, all.container.length, element === MISS ? undefined : element)
  }
  return all
}

/**
 * `{ ...value }`
 *
 * @example
 * set(state, 'saved', copy(get(state, 'form')))
 */
export function copy(value: unknown): unknown {
  const draft = recordIn(value)
  const isLent = draft && !Object.getOwnPropertySymbols(draft.current).length
  return isLent ? RecordLoan.of(draft) : spreadOf(Object(handOut(value)))
}

/**
 * Gives `fields` to what `copy` returned.
 *
 * @example
 * merge(copy(row), { done: true })
 */
export function merge(copied: unknown, fields: Fields): unknown {
  for (const key of Reflect.ownKeys(fields)) {
    if (copied instanceof RecordLoan) copied.put(key, fields[key])
    else putField(copied as Fields, key, fields[key])
  }
  return copied
}

/**
 * `Object.keys(value)`
 *
 * @example
 * keysOf(get(state, 'byId')).length
 */
export function keysOf(value: unknown): string[] {
  return Object.keys(recordIn(value)?.current ?? (handOut(value) as object))
}

/**
 * `Object.values(value)`
 *
 * @example
 * for (const row of each(valuesOf(get(state, 'byId')))) set(row, 'done', true)
 */
export function valuesOf(value: unknown): unknown {
  const draft = recordIn(value)
  if (!draft) return Object.values(handOut(value) as object)
  const values = new ListLoan([] as never, draft)
  Object.keys(draft.current).forEach((key: Key, index) => {
    const held = draft.current[key]
    const isBorrowed = values.lender && isReference(held) && !draft.links?.get(key)
    values.container[index] = isBorrowed ? held : draft.read(key, held)
    if (isBorrowed) values.slots[index] = key
  })
  return values
}
