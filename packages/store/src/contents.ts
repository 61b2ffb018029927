// What a value holds, so that two which were built apart can be compared.

import { sortOf } from '@refracto/core'

/** The platform's objects whose text says all that they hold. */
const SAID_BY_TEXT = /^\[object (URL|URLSearchParams|RegExp|Temporal\.\w+)\]$/

/** A class hides state in a `#private` field, or by passing `this` on, as to the WeakMap that one compiles to. */
const MAY_HIDE_STATE = /^(?!class\b)|#|\bthis\b(?![.[])/

function showsAllItsState(instance: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(instance)
  if (!prototype || prototype === Object.prototype) return true
  const Class: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  if (typeof Class !== 'function' || MAY_HIDE_STATE.test(String(Class))) return false
  return showsAllItsState(prototype)
}

const fieldsOf = (value: object): unknown[] =>
  Reflect.ownKeys(value).flatMap((key) => [key, Reflect.get(value, key)])

function platformContents(value: object): unknown[] | undefined {
  if (value instanceof Date) return [value.getTime()]
  if (ArrayBuffer.isView(value)) return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)]
  const tag = Object.prototype.toString.call(value)
  return SAID_BY_TEXT.test(tag) ? [(value as { toString(): string }).toString()] : undefined
}

/** All that an object holds, in order, or nothing if some of that may be out of sight. */
export function contentsOf(value: object): readonly unknown[] | undefined {
  switch (sortOf(value)) {
    case 'array':
      return value as unknown[]
    case 'set':
      return [...(value as Set<unknown>)]
    case 'map':
      return [...(value as Map<unknown, unknown>)].flat()
    case 'plain':
      return fieldsOf(value)
    case 'instance':
      return Reflect.ownKeys(value).length && showsAllItsState(value) ? fieldsOf(value) : undefined
    default:
      return platformContents(value)
  }
}
