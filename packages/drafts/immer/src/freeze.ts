import { ASSIGNED, isReference } from '@refracto/kernel'
import { isFlat, visitContents } from './contents.js'
import type { ImmerDraft } from './draft.js'
import { isDraftable } from './draftable.js'
import { draftOf } from './recognise.js'

function refuseChange(): never {
  throw new TypeError('This Map or Set is frozen. Change it in a recipe.')
}

const WRITERS = ['set', 'add', 'clear', 'delete']

/** Freezing does not reach a Map's or a Set's contents, so its methods are hidden. */
function freezeItself(value: object): void {
  if (value instanceof Map || value instanceof Set) {
    for (const name of value instanceof Map ? [...WRITERS, 'getOrInsert', 'getOrInsertComputed'] : WRITERS)
      Object.defineProperty(value, name, { value: refuseChange })
  }
  Object.freeze(value)
}

const needsFreezing = (value: object): boolean =>
  !Object.isFrozen(value) && !draftOf(value) && isDraftable(value)

function freezeDeeply(root: object): void {
  if (!needsFreezing(root)) return
  const pending: object[] = []
  const visit = (value: object): void => {
    if (!needsFreezing(value)) return
    freezeItself(value)
    if (!isFlat(value, false)) pending.push(value)
  }
  visit(root)
  for (let value = pending.pop(); value; value = pending.pop()) visitContents(value, visit)
}

/**
 * Freezes a draftable value, and with `deep` all that it holds, and returns it. It stops at what is frozen already,
 * so freezing a large value beforehand spares recipes from going through it.
 *
 * @example
 * const initial = freeze({ rows: [] }, true)
 */
export function freeze<T>(value: T, deep = false): T {
  if (!isReference(value)) return value
  if (deep) freezeDeeply(value)
  else if (needsFreezing(value)) freezeItself(value)
  return value
}

/** A frozen origin is taken to be frozen throughout, so in its copy only what was put or moved there is looked at. */
function freezeNewParts(draft: ImmerDraft): void {
  const { result, links, firstMoved } = draft
  links?.forEach((link, slot) => {
    const isNew = link === ASSIGNED || ('wasAssigned' in link && link.wasAssigned)
    if (isNew && typeof slot !== 'symbol') freeze(draft.heldAt(slot), true)
  })
  if (firstMoved === undefined) return
  for (let index = firstMoved; index < (result.length as number); index++) freeze(result[index], true)
}

/** Freezes the result of a draft that has changed, and what it holds. */
export function freezeResult(draft: ImmerDraft): void {
  const { origin, result } = draft
  if (Object.isFrozen(origin) && !draft.isSet) {
    if (draft.isMap) freeze(result)
    else Object.freeze(result)
    freezeNewParts(draft)
  } else freezeDeeply(result)
}
