// No Proxy and no twin has its origin's #private fields. So a member that needs them runs on the origin instead, if
// its text shows that it only reads. No other test can tell beforehand, and afterwards is too late.

import type { Draft } from '@refracto/kernel'
import { type Reading, readingOf } from './reader-grammar.js'
import { type CarefulSession, passOut, refuse } from './rules.js'

/** The texts of a class's methods and getters, with those that they override. */
function textsOfMembers(prototype: object): Map<PropertyKey, string[]> {
  const texts = new Map<PropertyKey, string[]>()
  for (let owner: object | null = prototype; owner; owner = Reflect.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) {
      const member = Object.getOwnPropertyDescriptor(owner, key) as { get?: unknown; value?: unknown }
      const code = member.get ?? member.value
      if (typeof code !== 'function') continue
      // A reader may make another of its own class.
      if (key === 'constructor') texts.set(`new ${code.name}`, [])
      // The grammar knows the platform's methods by name.
      else if (!/\[native code\]\s*\}$/.test(String(code)))
        texts.set(key, [...(texts.get(key) ?? []), String(code)])
    }
  }
  return texts
}

/** Whether a member, with every other that it names, needs #private fields and only reads. */
function onlyReads(key: PropertyKey, readings: Map<PropertyKey, (Reading | undefined)[]>): boolean {
  const reached = new Set([key])
  let needsFields = false
  for (const each of reached) {
    for (const reading of readings.get(each) ?? []) {
      if (!reading) return false
      needsFields ||= reading.needsPrivateFields
      reading.names.forEach((name) => reached.add(name))
    }
  }
  return needsFields
}

function readersIn(prototype: object): Set<PropertyKey> {
  const texts = textsOfMembers(prototype)
  if (![...texts.values()].flat().some((text) => text.includes('#'))) return new Set()
  const read = (text: string): Reading | undefined => readingOf(text, (name) => texts.has(name))
  const readings = new Map([...texts].map(([key, overriding]) => [key, overriding.map(read)]))
  return new Set([...texts.keys()].filter((key) => onlyReads(key, readings)))
}

const readersByClass = /* @__PURE__ */ new WeakMap<object, Set<PropertyKey>>()

/** The members of an object's class that need its #private fields, and only read. */
export function privateReadersOf(origin: object): ReadonlySet<PropertyKey> {
  const prototype = Reflect.getPrototypeOf(origin) ?? Object.prototype
  let readers = readersByClass.get(prototype)
  if (!readers) readersByClass.set(prototype, (readers = readersIn(prototype)))
  return readers
}

/** One of those members, as its draft has it. The origin can answer only for a draft that has not changed. */
export function privateReader(
  draft: Draft & { readonly session: CarefulSession },
  key: PropertyKey,
): unknown {
  const { origin, session } = draft
  const answer = (ask: () => unknown): unknown =>
    draft.snapshot() === origin
      ? passOut(ask(), (value) => session.readOnly(value, origin))
      : refuse(origin, `a [copyWith] method, to run ${String(key)} with #private fields after a change`)
  const member = answer(() => origin[key])
  if (typeof member !== 'function') return member
  return (...given: unknown[]): unknown =>
    answer(() =>
      Reflect.apply(
        member,
        origin,
        given.map((value) => session.plain(value)),
      ),
    )
}
