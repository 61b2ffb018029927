// No Proxy and no twin has its origin's #private fields. So a member that needs them runs on the origin instead, if
// its text shows that it only reads. No other test can tell beforehand, and afterwards is too late.

import type { Draft } from '@refracto/drafts'
import { mayWrite } from './may-write.js'
import { type CarefulSession, refuse } from './rules.js'

/** The texts of a class's methods and getters, less their names, with those that they override. */
function textsOfMembers(prototype: object): Map<PropertyKey, string> {
  const texts = new Map<PropertyKey, string>()
  for (let owner: object | null = prototype; owner; owner = Reflect.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) {
      const member = Object.getOwnPropertyDescriptor(owner, key) as { get?: unknown; value?: unknown }
      const code = member.get ?? member.value
      if (typeof code === 'function' && key !== 'constructor')
        texts.set(key, `${texts.get(key) ?? ''};${String(code).replace(/^[^(=]*\(/, '')}`)
    }
  }
  return texts
}

/** Whether a member, with every other that it names, needs #private fields and only reads. */
function onlyReads(key: PropertyKey, texts: Map<PropertyKey, string>): boolean {
  const reached = new Set([key])
  let needsFields = false
  for (const each of reached) {
    const text = texts.get(each) ?? ''
    if (mayWrite(text, texts)) return false
    needsFields ||= /\.\s*#/.test(text)
    for (const [, name] of text.matchAll(/\.\s*([\w$]+)/g)) reached.add(name as string)
  }
  return needsFields
}

const readersByClass = /* @__PURE__ */ new WeakMap<object, Set<PropertyKey>>()

/** The members of an object's class that need its #private fields, and only read. */
export function privateReadersOf(origin: object): ReadonlySet<PropertyKey> {
  const prototype = Reflect.getPrototypeOf(origin) ?? Object.prototype
  let readers = readersByClass.get(prototype)
  if (!readers) {
    const texts = textsOfMembers(prototype)
    readersByClass.set(
      prototype,
      (readers = new Set([...texts.keys()].filter((key) => onlyReads(key, texts)))),
    )
  }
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
      ? session.readOnly(ask(), origin)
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
