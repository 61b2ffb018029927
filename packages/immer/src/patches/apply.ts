// Patches may come from the network, so nothing about them is taken on trust.

import { describe, type Fields, isAccessor, isIndex, isKey, OpticError } from '@refracto/core'
import { isReference } from '@refracto/drafts'
import { isDraftable } from '../draftable.js'
import { produceBy } from '../recipe.js'
import { draftOf } from '../recognise.js'
import { defaultSettings, type Settings } from '../settings.js'
import { snapshotOf } from '../snapshot.js'
import type { Patch } from './patch.js'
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

/** Only what can be drafted is entered, by its own fields and its class's getters. So no path leads to a prototype. */
function containerAt(root: unknown, path: readonly unknown[], refuse: Refuse): object {
  let at = root
  for (let depth = 0; ; depth++) {
    if (!isReference(at) || !isDraftable(at))
      refuse(`needs a container on its way, but finds ${describe(at)}`)
    if (depth === path.length - 1) return at
    const key = path[depth]
    if (at instanceof Map) at = at.get(key)
    else at = isKey(key) && (Object.hasOwn(at, key) || isAccessor(at, key)) ? (at as Fields)[key] : undefined
  }
}

function changeArray(array: unknown[], op: Patch['op'], key: unknown, value: unknown, refuse: Refuse): void {
  const isLength = op === 'replace' && key === 'length'
  const place = isLength ? value : op === 'add' && key === '-' ? array.length : key
  if (!isIndex(place)) refuse(`needs an index into an array, but has ${describe(place)}`)
  const index = Number(place)
  if (op === 'add') array.splice(index, 0, value)
  else if (op === 'remove') array.splice(index, 1)
  else if (index > array.length + WIDEST_GAP) refuse(`goes far beyond an array of ${array.length}`)
  else if (isLength) array.length = index
  else array[index] = value
}

/** A patch that was stored or sent holds a member's equal, and not the member. */
function removeMember(set: Set<unknown>, member: unknown): void {
  if (set.delete(member) || !isDraftable(member)) return
  const equals = Array.from(set).filter((each) => isEqual(snapshotOf(each), member))
  if (equals.length) set.delete(equals.pop())
}

function applyOne(root: unknown, { op, path, value }: Patch, refuse: Refuse): void {
  const container = containerAt(root, path, refuse)
  const key: unknown = path[path.length - 1]
  if (container instanceof Set) {
    if (op === 'replace') refuse('cannot replace a member of a Set, only add or remove one')
    if (op === 'add') container.add(cloneOf(value))
    else removeMember(container, value)
  } else if (container instanceof Map) {
    if (op === 'remove') container.delete(key)
    else container.set(key, cloneOf(value))
  } else if (Array.isArray(container)) changeArray(container, op, key, cloneOf(value), refuse)
  else if (!isKey(key)) refuse(`needs a key, but has ${describe(key)}`)
  else if (key === '__proto__' && key in container && !Object.hasOwn(container, key))
    refuse('would change a prototype')
  else if (op === 'remove') delete (container as Fields)[key]
  else (container as Fields)[key] = cloneOf(value)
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
  const applyAll = (root: unknown): void =>
    patches.slice(first).forEach((patch, index) => applyOne(root, patch, refusing(first + index, patch)))
  if (!draftOf(source)) return produceBy(settings, source, applyAll)
  // A draft is changed in place. So the patches are first tried on a draft of it, which is thrown away.
  if (patches.length - first > 1) produceBy({ ...defaultSettings(), autoFreeze: false }, source, applyAll)
  applyAll(source)
  return source
}
