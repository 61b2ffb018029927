import {
  type Chain,
  type Fields,
  hasElement,
  isSame,
  type Mapper,
  MISS,
  type PartsStep,
  type PartStep,
} from '@refracto/core'
import { Draft, isReference } from '@refracto/drafts'
import { drafted, plain } from './session.js'

/**
 * Applies the steps from `index` on to `value`, which is a draft wherever it can be. It returns the same draft,
 * assigned into, or a plain value to put in its place.
 */
export function edit(chain: Chain, index: number, value: unknown, f: Mapper): unknown {
  const step = chain.steps[index]
  const isDraft = value instanceof Draft

  if (step?.form === 'guard') {
    // A draft is never missing, so only `when` and `variant` need to see it.
    const focus = isDraft && step.onMissing ? value : step.read(plain(value), chain)
    if (focus === MISS) return value
    return isDraft ? edit(chain, index + 1, value, f) : editApart(chain, index + 1, focus, f)
  }

  if (isDraft) {
    if (step?.form === 'part' && step.keyIn && assignKey(value, step, chain, index, f)) return value
    if (step?.form === 'parts' && step.elements) return assignElements(value, step, chain, index, f)
  }

  const source = plain(value)
  const next = step ? rebuild(source, step, chain, index, f) : f(source)
  return isSame(next, source) ? value : next
}

/** `edit` from a plain value to a plain value, in a tree of drafts of its own. */
export function editApart(chain: Chain, index: number, source: unknown, f: Mapper): unknown {
  return index < chain.steps.length ? plain(edit(chain, index, drafted(source), f)) : f(source)
}

/** Returns false, having done nothing, where assignment would stretch an array that the step refuses to. */
function assignKey(draft: Draft, step: PartStep, chain: Chain, index: number, f: Mapper): boolean {
  const { current } = draft
  const part = step.read(current, chain)
  if (part === MISS) return true
  const key = step.keyIn?.(current) as PropertyKey
  if (Array.isArray(current) && !hasElement(current, key)) return false
  // A Proxy is told every key as a string.
  const slot = draft.isArray ? draft.slotFor(key) : typeof key === 'number' ? String(key) : key
  const child = (isReference(part) && draft.linkAt(slot, part)) || part
  const next = edit(chain, index + 1, child, f)
  if (isSame(next, child)) return true
  const proxy = draft.standIn as Fields
  if (next === undefined && !Array.isArray(current) && deletesForUndefined(step, key, chain)) {
    delete proxy[key]
    // Deleting has made a hash table of the copy.
    if (draft.current !== draft.base) draft.current = { ...draft.current }
  } else proxy[key] = next
  return true
}

/** To some steps, `undefined` means no key at all. They show it on an object that has only that key. */
function deletesForUndefined(step: PartStep, key: PropertyKey, chain: Chain): boolean {
  return !Object.hasOwn(step.write({ [key]: true }, undefined, chain) as object, key)
}

/** Each element is settled into its parent as soon as it is done, so that a long array does not hold a draft for every one. */
function assignElements(draft: Draft, step: PartsStep, chain: Chain, index: number, f: Mapper): Draft {
  const assign = (part: unknown, key: unknown): false => {
    const next = editApart(chain, index + 1, part, f)
    if (!isSame(next, part)) draft.store(key, next)
    return false
  }
  step.some(draft.links ? plain(draft) : draft.current, assign, chain)
  return draft
}

/** Where there is nothing to assign into (a Map, a class instance, a custom step), the step rebuilds its source. */
function rebuild(
  source: unknown,
  step: PartStep | PartsStep,
  chain: Chain,
  index: number,
  f: Mapper,
): unknown {
  if (step.form === 'parts') return step.map(source, (part) => editApart(chain, index + 1, part, f), chain)
  const part = step.read(source, chain)
  if (part === MISS) return source
  const next = editApart(chain, index + 1, part, f)
  return isSame(next, part) ? source : step.write(source, next, chain)
}
