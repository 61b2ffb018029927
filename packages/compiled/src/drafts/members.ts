// Reading and writing one member.

import type { Fields } from '@refracto/core'
import { Draft, type Key } from '@refracto/kernel'
import { get, type Handle, handleOf, handOut, keyFor } from './handles.js'
import { Loan } from './loans.js'

const draftOf = (handle: Handle | undefined): Draft | undefined =>
  handle instanceof Draft ? handle : handle?.draft

/**
 * `owner[key]`, handed out.
 *
 * @example
 * read(row, 'id') === id
 */
export function read(owner: unknown, key: unknown): unknown {
  const part = get(owner, key)
  return typeof part === 'object' ? handOut(part) : part
}

/**
 * `owner[key] = value`
 *
 * @example
 * set(row, 'done', true)
 */
export function set(owner: unknown, key: unknown, value: unknown): unknown {
  const draft = draftOf(handleOf(owner))
  const slot = draft && keyFor(draft, key)
  if (!draft || slot === undefined) (handOut(owner) as Fields)[key as Key] = handOut(value)
  else if (typeof value !== 'object') draft.set(draft, slot, value)
  else draft.set(draft, slot, value instanceof Loan ? value.assignedIn(draft.session) : handOut(value))
  return value
}

class Member {
  constructor(
    private readonly owner: unknown,
    private readonly key: unknown,
  ) {}

  get value(): unknown {
    return read(this.owner, this.key)
  }

  set value(value: unknown) {
    set(this.owner, this.key, value)
  }
}

/**
 * An object whose `value` is `owner[key]`, for any operator that assigns.
 *
 * @example
 * member(row, 'votes').value++
 */
export function member(owner: unknown, key: unknown): { value: unknown } {
  return new Member(handleOf(owner) ?? owner, key)
}

/** It has no members at all. */
export const EMPTY: object = /* @__PURE__ */ Object.create(null)

/**
 * What stands before `?.`.
 *
 * @example
 * read(orEmpty(row), 'id')
 */
export function orEmpty(owner: unknown): unknown {
  return owner ?? EMPTY
}
