import {
  type AnyOptic,
  type Fields,
  hasElement,
  isKey,
  isSame,
  MISS,
  type PartsStep,
  type PartStep,
  type Operation,
  type TemplateStep,
  spreadOf,
} from '@refracto/core'
import { Draft, isReference } from '@refracto/kernel'
import { drafted, plain } from './session.js'

/** One call of a write. */
export interface Call {
  readonly steps: readonly TemplateStep[]
  readonly atFocus: Operation['atFocus']
  readonly argument: unknown
  readonly optic: AnyOptic
}

/**
 * Applies the steps from `index` on to `value`, which is a draft wherever it can be. It returns the same draft,
 * assigned into, or a plain value to put in its place.
 */
export function edit(call: Call, index: number, value: unknown): unknown {
  const planned = call.steps[index]
  const step = planned?.bind(call.optic)
  const isDraft = value instanceof Draft

  if (step?.form === 'guard') {
    // A draft is never missing, so only `when` and `variant` need to see it.
    const focus = isDraft && step.onMissing ? value : step.read(plain(value), call.optic)
    if (focus === MISS) return value
    return isDraft ? edit(call, index + 1, value) : editApart(call, index + 1, focus)
  }

  // Assigning cannot delete, so that is left to the step.
  if (isDraft && !planned?.deletes) {
    if (step?.form === 'part' && step.keyIn && assignKey(value, step, call, index)) return value
    if (step?.form === 'parts' && step.elements) return assignElements(value, step, call, index)
  }

  const source = plain(value)
  const next = step ? rebuild(source, step, call, index) : call.atFocus(source, call.argument)
  return isSame(next, source) ? value : next
}

/** `edit` from a plain value to a plain value, in a tree of drafts of its own. */
export function editApart(call: Call, index: number, source: unknown): unknown {
  return index < call.steps.length
    ? plain(edit(call, index, drafted(source)))
    : call.atFocus(source, call.argument)
}

/** Returns false, having done nothing, where assignment would stretch an array, or spell out a key, that the step refuses to. */
function assignKey(draft: Draft, step: PartStep, call: Call, index: number): boolean {
  const { current } = draft
  const part = step.read(current, call.optic)
  if (part === MISS) return true
  const key = step.keyIn?.(current) as PropertyKey
  if (Array.isArray(current) ? !hasElement(current, key) : !isKey(key)) return false
  // A Proxy is told every key as a string.
  const slot = draft.isArray ? draft.slotFor(key) : typeof key === 'number' ? String(key) : key
  const child = (isReference(part) && draft.linkAt(slot, part)) || part
  const next = edit(call, index + 1, child)
  if (isSame(next, child)) return true
  const proxy = draft.standIn as Fields
  if (next === undefined && !Array.isArray(current) && deletesForUndefined(step, key, call.optic)) {
    delete proxy[key]
    // Deleting has made a hash table of the copy.
    if (draft.current !== draft.base) draft.current = spreadOf(draft.current)
  } else proxy[key] = next
  return true
}

/** To some steps, `undefined` means no key at all. They show it on an object that has only that key. */
function deletesForUndefined(step: PartStep, key: PropertyKey, optic: AnyOptic): boolean {
  return !Object.hasOwn(step.write({ [key]: true }, undefined, optic) as object, key)
}

/** Each element is settled into its parent as soon as it is done, so that a long array does not hold a draft for every one. */
function assignElements(draft: Draft, step: PartsStep, call: Call, index: number): Draft {
  const assign = (part: unknown, key: unknown): false => {
    const next = editApart(call, index + 1, part)
    if (!isSame(next, part)) draft.store(key, next)
    return false
  }
  step.some(draft.links ? plain(draft) : draft.current, assign, call.optic)
  return draft
}

/** Where there is nothing to assign into (a Map, a class instance, a custom step), the step rebuilds its source. */
function rebuild(source: unknown, step: PartStep | PartsStep, call: Call, index: number): unknown {
  if (step.form === 'parts') return step.map(source, (part) => editApart(call, index + 1, part), call.optic)
  const part = step.read(source, call.optic)
  if (part === MISS) return source
  const next = editApart(call, index + 1, part)
  return isSame(next, part) ? source : step.write(source, next, call.optic)
}
