import { equal, type Findings } from './json.js'

/** The parts of two arrays that may differ: from `start` to each one's end. */
interface Window {
  start: number
  beforeEnd: number
  afterEnd: number
}

type Same = (left: unknown, right: unknown) => boolean

function narrow(window: Window, before: readonly unknown[], after: readonly unknown[], same: Same): void {
  const isOpen = (): boolean => window.start < window.beforeEnd && window.start < window.afterEnd
  while (isOpen() && same(before[window.start], after[window.start])) window.start++
  while (isOpen() && same(before[window.beforeEnd - 1], after[window.afterEnd - 1])) {
    window.beforeEnd--
    window.afterEnd--
  }
}

function sharedObjects(
  { start, beforeEnd, afterEnd }: Window,
  before: readonly unknown[],
  after: readonly unknown[],
): Set<unknown> {
  const objects = new Set(
    before.slice(start, beforeEnd).filter((element) => typeof element === 'object' && element),
  )
  return new Set(after.slice(start, afterEnd).filter((element) => objects.has(element)))
}

/**
 * Lines two arrays up, in linear time. Objects that both hold are landmarks, and are never looked into. One
 * insertion or removal is one operation; more may take more than the least possible.
 */
export function* compareArrays(
  parent: string,
  before: readonly unknown[],
  after: readonly unknown[],
): Findings {
  const window: Window = { start: 0, beforeEnd: before.length, afterEnd: after.length }
  narrow(window, before, after, Object.is)
  const shared = sharedObjects(window, before, after)
  if (before.length !== after.length) {
    // Arrays that were parsed apart share nothing, so only their structure shows where the insertion is.
    narrow(
      window,
      before,
      after,
      (a, b) => Object.is(a, b) || (!shared.has(a) && !shared.has(b) && equal(a, b, Object.is)),
    )
  }

  let [from, index] = [window.start, window.start]
  while (from < window.beforeEnd || index < window.afterEnd) {
    const [old, value] = [before[from], after[index]]
    const op = from === window.beforeEnd ? 'add' : index === window.afterEnd ? 'remove' : choose(old, value)
    const path = `${parent}/${index}`
    if (op === 'compare') yield { op, path, before: old, after: value }
    else yield op === 'remove' ? { op, path } : { op, path, value }
    if (op !== 'add') from++
    if (op !== 'remove') index++
  }

  function choose(old: unknown, value: unknown): 'add' | 'remove' | 'replace' | 'compare' {
    if (old === value || (!shared.has(old) && !shared.has(value))) return 'compare'
    if (!shared.has(old) || before[from + 1] === value) return 'remove'
    return !shared.has(value) || after[index + 1] === old ? 'add' : 'replace'
  }
}
