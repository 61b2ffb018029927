// Patches may come from the network, so nothing about them is taken on trust.

import { describe, type Fields, isAccessor, isIndex, isKey, OpticError } from '@refracto/core'
import { isReference } from '@refracto/kernel'
import { isDraftable } from '../draftable.js'
import { produceBy } from '../recipe.js'
import { draftOf } from '../recognise.js'
import type { Settings } from '../settings.js'
import { snapshotOf } from '../snapshot.js'
import type { Patch } from './patch.js'
import { Rehearsal } from './rehearsal.js'
import { cloneOf, isEqual } from './values.js'

/** As in immer, a patch may write beyond an array's end. Further than this, it could only be meant to exhaust memory. */
const WIDEST_GAP = 100_000

type Refuse = (reason: string) => never

function refusing(number: number, patch: unknown): Refuse {
  return (reason) => {
    const path = (patch as Partial<Patch> | undefined)?.path
    const keys = Array.isArray(path) && path.map((key: unknown) => (isKey(key) ? String(key) : describe(key)))
    throw new OpticError('patch', `Patch ${number}${keys ? `, at "${keys.join('/')}",` : ''} ${reason}.`)
  }
}

function assertWellFormed(patch: Patch, refuse: Refuse): void {
  if (!isReference(patch)) refuse(`is not an object, but ${describe(patch)}`)
  const { op, path } = patch
  if (!Array.isArray(path)) refuse(`needs an array of keys for its path, but has ${describe(path)}`)
  if (!['add', 'remove', 'replace'].includes(op))
    refuse(`needs the op add, remove or replace, but has ${describe(op)}`)
  if (op === 'remove' && !path.length) refuse('cannot remove the whole state')
}

/** What a container holds under a key. Only own fields and a class's getters count, so no path leads to a prototype. */
function partOf(container: object, key: unknown): unknown {
  if (container instanceof Map) return container.get(key)
  const isThere = isKey(key) && (Object.hasOwn(container, key) || isAccessor(container, key))
  return isThere ? (container as Fields)[key] : undefined
}

/** The container that a path's last key is for. Only what can be drafted is entered. */
function containerAt(root: unknown, path: readonly unknown[], refuse: Refuse, read = partOf): object {
  let at = root
  for (let depth = 0; ; at = read(at, path[depth++])) {
    if (!isReference(at) || !isDraftable(at))
      refuse(`needs a container on its way, but finds ${describe(at)}`)
    if (depth === path.length - 1) return at
  }
}

/** The key that a patch changes in its container. In an array, which has this length, that is a number or `length`. */
function keyIn(container: object, { op, path, value }: Patch, refuse: Refuse, length?: number): unknown {
  const key: unknown = path[path.length - 1]
  if (Array.isArray(container)) {
    const end = length ?? container.length
    const isLength = op === 'replace' && key === 'length'
    const index: unknown = isLength ? value : op === 'add' && key === '-' ? end : key
    if (!isIndex(index)) refuse(`needs an index into an array, but has ${describe(index)}`)
    if (op === 'replace' && Number(index) > end + WIDEST_GAP) refuse(`goes far beyond an array of ${end}`)
    return isLength ? key : Number(index)
  }
  if (container instanceof Set && op === 'replace')
    refuse('cannot replace a member of a Set, only add or remove one')
  if (container instanceof Set || container instanceof Map) return key
  if (!isKey(key)) refuse(`needs a key, but has ${describe(key)}`)
  if (key === '__proto__' && key in container && !Object.hasOwn(container, key))
    refuse('would change a prototype')
  return key
}

/** A patch that was stored or sent holds a member's equal, and not the member. */
function removeMember(set: Set<unknown>, member: unknown): void {
  if (set.delete(member) || !isDraftable(member)) return
  const equals = Array.from(set).filter((each) => isEqual(snapshotOf(each), member))
  if (equals.length) set.delete(equals.pop())
}

function applyOne(root: unknown, patch: Patch, value: unknown, refuse: Refuse): void {
  const { op } = patch
  const container = containerAt(root, patch.path, refuse)
  const key = keyIn(container, patch, refuse)
  if (container instanceof Set) {
    if (op === 'add') container.add(value)
    else removeMember(container, patch.value)
  } else if (container instanceof Map) {
    if (op === 'remove') container.delete(key)
    else container.set(key, value)
  } else if (Array.isArray(container) && op !== 'replace') {
    if (op === 'add') container.splice(key as number, 0, value)
    else container.splice(key as number, 1)
  } else if (op === 'remove') delete (container as Fields)[key as string]
  else (container as Fields)[key as string] = value
}

/** Refuses what `applyOne` would, and changes nothing. It gives up, and returns false, at a class's accessor. */
function rehearseOne(
  rehearsals: Map<object, Rehearsal>,
  root: unknown,
  patch: Patch,
  value: unknown,
  refuse: Refuse,
): boolean {
  const container = containerAt(root, patch.path, refuse, (at, key) =>
    rehearsals.has(at) ? rehearsals.get(at)?.partAt(key, partOf) : partOf(at, key),
  )
  const rehearsal = rehearsals.get(container) ?? new Rehearsal(container)
  const key = keyIn(container, patch, refuse, rehearsal.length)
  rehearsals.set(container, rehearsal)
  if (!(container instanceof Set)) rehearsal.apply(patch.op, key, value)
  return !isKey(key) || !isAccessor(container, key)
}

export function applyPatchesBy(settings: Settings, base: unknown, patches: readonly Patch[]): unknown {
  if (!Array.isArray(patches))
    throw new OpticError('patch', `Patches come in an array, but found ${describe(patches)}.`)
  let [source, first] = [base, 0]
  for (let index = 0; index < patches.length; index++) {
    const patch = patches[index] as Patch
    assertWellFormed(patch, refusing(index, patch))
    // What came before a new state is of no account.
    if (!patch.path.length) [source, first] = [patch.value, index + 1]
  }
  const rest = patches.slice(first)
  const valueOf = ({ op, value }: Patch): unknown =>
    op === 'remove' ? undefined : cloneOf(value, settings.strictCopy)
  const applyAll = (root: unknown): void =>
    rest.forEach((patch, index) => applyOne(root, patch, valueOf(patch), refusing(first + index, patch)))
  if (!draftOf(source)) return produceBy(settings, source, applyAll)
  // A draft is changed in place, so a bad patch must be found before any is applied.
  const rehearsals = new Map<object, Rehearsal>()
  const isSound =
    rest.length < 2 ||
    rest.every((patch, index) =>
      rehearseOne(rehearsals, source, patch, valueOf(patch), refusing(first + index, patch)),
    )
  // Only running a setter tells what it does, so that is done on a draft which is thrown away.
  if (!isSound) produceBy({ ...settings, autoFreeze: false }, source, applyAll)
  applyAll(source)
  return source
}
