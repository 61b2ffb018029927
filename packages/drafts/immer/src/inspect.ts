// Asking about a draft, from inside its recipe.

import { describe } from '@refracto/core'
import { type Draft } from '@refracto/kernel'
import { ImmerDraft } from './draft.js'
import { draftOf } from './recognise.js'
import type { Draft as DraftOf } from './types.js'

function openDraft(value: unknown): Draft | undefined {
  const draft = draftOf(value)
  // In immer, a Map's or a Set's draft is no Proxy, and still answers for itself once it has been revoked.
  if (draft?.session.isOver && !(value instanceof Map || value instanceof Set)) draft.assertOpen()
  return draft
}

function draftOrThrow(name: string, value: unknown): Draft {
  const draft = openDraft(value)
  if (!draft) throw new TypeError(`${name} needs a draft, but found ${describe(value)}.`)
  return draft
}

/**
 * Whether a value is a draft.
 *
 * @example
 * const snapshot = isDraft(value) ? current(value) : value
 */
export function isDraft(value: unknown): boolean {
  return !!openDraft(value)
}

/**
 * Whether a value is a draft that has been written to, at any depth.
 *
 * @example
 * produce(doc, (d) => { edit(d.body); if (isModified(d.body)) d.version++ })
 */
export function isModified(value: unknown): boolean {
  const draft = openDraft(value)
  return !!draft && (draft instanceof ImmerDraft ? draft.isChanged : draft.snapshot() !== draft.origin)
}

/**
 * A plain snapshot of a draft. It shares what is unchanged with the source, is not frozen, and does not change later.
 *
 * @example
 * produce(game, (d) => { d.history.push(current(d.player)) })
 */
export function current<T>(value: DraftOf<T>): T
export function current<T>(value: T): T
export function current(value: unknown): unknown {
  return draftOrThrow('current', value).snapshot()
}

/**
 * What a draft was made from. Reading it is faster than reading the draft; changing it changes the source.
 *
 * @example
 * produce(game, (d) => { d.enemies.splice(original(d.enemies).findIndex(isFallen), 1) })
 */
export function original<T>(value: DraftOf<T>): T
export function original<T>(value: T): T
export function original(value: unknown): unknown {
  return draftOrThrow('original', value).origin
}
