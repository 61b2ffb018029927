// The methods of a drafted Map and of a drafted Set. They ask a draft, which keeps the entries by its own rules.

import { DRAFT, type Fields, unwrapped } from '@refracto/core'
import { showingItsDraft } from './targets.js'

/** What those methods need of a draft. A Set's member is both its key and its value. */
export interface Entries {
  readonly size: number
  assertOpen(): void
  hasKey(key: unknown): boolean
  getKey(key: unknown): unknown
  setKey(key: unknown, value: unknown): void
  deleteKey(key: unknown): boolean
  clear(): void
  /** In order. Changes that are made on the way show, as they do in a real collection. */
  slots(): Iterable<unknown>
  /** What is handed out for a slot's key, and for its value. */
  keyAt(slot: unknown): unknown
  valueAt(slot: unknown): unknown
}

interface StandIn extends Iterable<unknown> {
  readonly [DRAFT]: Entries
}

type Methods = Fields & ThisType<StandIn>

/** What `f` gives for each slot. Like a built-in iterator, it can go on after a loop has broken off. */
function eachSlot(standIn: StandIn, f: (draft: Entries, slot: unknown) => unknown): Generator {
  const draft = standIn[DRAFT]
  draft.assertOpen()
  function* each(): Generator {
    for (const slot of draft.slots()) yield f(draft, slot)
  }
  return Object.assign(each(), { return: undefined })
}

function values(this: StandIn): Generator {
  return eachSlot(this, (draft, slot) => draft.valueAt(slot))
}

function entries(this: StandIn): Generator {
  return eachSlot(this, (draft, slot) => [draft.keyAt(slot), draft.valueAt(slot)])
}

function getOrInsertComputed(this: StandIn, key: unknown, compute: (key: unknown) => unknown): unknown {
  const draft = this[DRAFT]
  if (typeof compute !== 'function') throw new TypeError('getOrInsertComputed needs a function.')
  // A Map has no negative zero for a key.
  if (!draft.hasKey(key)) draft.setKey(key, compute(key === 0 ? 0 : key))
  return draft.getKey(key)
}

const sharedMethods = (): Methods => ({
  values,
  entries,
  keys() {
    return eachSlot(this, (draft, slot) => draft.keyAt(slot))
  },
  has(key: unknown) {
    return this[DRAFT].hasKey(key)
  },
  delete(key: unknown) {
    return this[DRAFT].deleteKey(key)
  },
  clear() {
    this[DRAFT].clear()
  },
  forEach(visit: Function, self?: unknown) {
    const draft = this[DRAFT]
    for (const slot of draft.slots()) visit.call(self, draft.valueAt(slot), draft.keyAt(slot), this)
  },
})

export const mapMethods = (): Methods => ({
  ...sharedMethods(),
  [Symbol.iterator]: entries,
  get(key: unknown) {
    return this[DRAFT].getKey(key)
  },
  set(key: unknown, value: unknown) {
    this[DRAFT].setKey(key, value)
    return this
  },
  getOrInsertComputed,
  getOrInsert(key: unknown, value: unknown) {
    return getOrInsertComputed.call(this, key, () => value)
  },
})

/** `union` or one of its kin. It compares the objects behind drafts, so that two drafts of one object are one member. */
export const setOperation = (name: PropertyKey): Function =>
  function (this: StandIn, other?: Set<unknown>): unknown {
    const operation: Function = Reflect.get(Set.prototype, name)
    // What cannot be listed is the built-in method's to refuse, or to ask.
    if (!other?.keys || !Number.isFinite(other.size)) return operation.call(new Set(this), other)
    const shown = new Map<unknown, unknown>()
    const originsOf = (members: Iterable<unknown>): Set<unknown> =>
      new Set(Array.from(members, (member) => shown.set(unwrapped(member), member) && unwrapped(member)))
    const theirs = originsOf({ [Symbol.iterator]: () => other.keys() })
    const answer: unknown = operation.call(originsOf(this), theirs)
    return answer instanceof Set ? new Set(Array.from(answer, (origin) => shown.get(origin))) : answer
  }

export function setMethods(): Methods {
  const methods: Methods = {
    ...sharedMethods(),
    [Symbol.iterator]: values,
    add(member: unknown) {
      this[DRAFT].setKey(member, member)
      return this
    },
  }
  for (const name of Object.getOwnPropertyNames(Set.prototype))
    if (name !== 'size') methods[name] ??= setOperation(name)
  return methods
}

/** A class of real Maps or Sets, each of which is empty, and answers from its draft. */
export function standInClass(Class: new () => object, methods: Fields): new (draft: Entries) => object {
  class Drafted extends Class {
    declare readonly [DRAFT]: Entries

    constructor(draft: Entries) {
      super()
      Object.defineProperty(this, DRAFT, { value: draft })
    }

    get size(): number {
      return this[DRAFT].size
    }
  }
  for (const key of Reflect.ownKeys(methods))
    Object.defineProperty(Drafted.prototype, key, { value: methods[key], writable: true, configurable: true })
  showingItsDraft(Drafted.prototype)
  return Drafted
}
