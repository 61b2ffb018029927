import {
  AtStep,
  type Chain,
  EachStep,
  EntryStep,
  type Fields,
  FindStep,
  isPlain,
  isPlainArray,
  type Mapper,
  MISS,
  PropStep,
  type Step,
} from '@refracto/core'
import { type Draft, draftBehind, type Session } from './drafts/draft.js'
import { FieldsDraft } from './drafts/fields.js'
import { settle } from './drafts/settle.js'

/** The engine drafts plain objects and arrays. Its drafts never escape, so one session serves every write. */
const session: Session = {
  open: (value) =>
    isPlain(value) || isPlainArray(value) ? new FieldsDraft(session, value as Fields) : undefined,
  adopt: () => undefined,
  isOver: false,
}

/** Runs `change` on a draft of `source`, if it can have one, and returns the plain result. */
export function withDraft(source: unknown, change: Mapper): unknown {
  return plain(change(proxyOf(source)))
}

export function proxyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || draftBehind(value, session)) return value
  return session.open(value)?.proxy ?? value
}

/** What a callback may see. The draft goes on from that value, and copies again before it next writes. */
function plain(value: unknown): unknown {
  const draft = draftBehind(value, session)
  return draft ? settled(draft) : value
}

function settled(draft: Draft): object {
  const result = settle(draft)
  draft.children = undefined
  return result
}

/**
 * Applies the steps from `index` on to `value`, which is a draft's proxy wherever it can be. It returns the same
 * proxy, assigned into, or a plain value to put in its place.
 */
export function edit(chain: Chain, index: number, value: unknown, f: Mapper): unknown {
  const step = chain.steps[index]
  const draft = draftBehind(value, session)

  if (step?.form === 'guard') {
    // A draft is never missing, so only `when` and `variant` need to see it.
    if (draft && (step.name === 'defined' || step.name === 'orElse')) return edit(chain, index + 1, value, f)
    const focus = step.read(draft ? settled(draft) : value, chain)
    if (focus === MISS) return value
    return draft ? edit(chain, index + 1, value, f) : editApart(chain, index + 1, focus, f)
  }

  if (draft && step && assignInto(draft, step, chain, index, f)) return value

  const source = draft ? settled(draft) : value
  const next = step ? rebuild(step, source, chain, index, f) : f(source)
  return Object.is(next, source) ? value : next
}

/** `edit` in a draft tree of its own. */
function editApart(chain: Chain, index: number, source: unknown, f: Mapper): unknown {
  return withDraft(source, (value) => edit(chain, index, value, f))
}

/** Writes by assignment, if the step goes by keys. Returns whether it does. */
function assignInto(draft: Draft, step: Step, chain: Chain, index: number, f: Mapper): boolean {
  const proxy = draft.proxy as Fields

  if (step instanceof EachStep || step instanceof FindStep) {
    // Each element is settled as soon as it is done, so that a long array does not hold a draft for every one.
    const assignElement = (part: unknown, key: unknown): false => {
      const next = editApart(chain, index + 1, part, f)
      if (!Object.is(next, part)) proxy[key as PropertyKey] = next
      return false
    }
    step.some(draft.children ? settled(draft) : draft.current, assignElement, chain)
    return true
  }

  if (!(step instanceof PropStep || step instanceof AtStep || step instanceof EntryStep)) return false
  const { current } = draft
  const part = step.read(current, chain)
  if (part === MISS) return true
  const key = step.keyIn(current) as PropertyKey
  // Assignment would stretch an array, where the step refuses.
  if (Array.isArray(current) && !(typeof key === 'number' && key in current)) return false
  const child = typeof part === 'object' ? proxy[key] : part
  const next = edit(chain, index + 1, child, f)
  if (Object.is(next, child)) return true
  if (next === undefined && step instanceof EntryStep) delete proxy[key]
  else proxy[key] = next
  return true
}

/** Where there is nothing to assign into (a Map, a class instance, a custom step), the step rebuilds its source. */
function rebuild(
  step: Exclude<Step, { form: 'guard' }>,
  source: unknown,
  chain: Chain,
  index: number,
  f: Mapper,
): unknown {
  if (step.form === 'parts') return step.map(source, (part) => editApart(chain, index + 1, part, f), chain)
  const part = step.read(source, chain)
  if (part === MISS) return source
  const next = editApart(chain, index + 1, part, f)
  return Object.is(next, part) ? source : step.write(source, next, chain)
}
