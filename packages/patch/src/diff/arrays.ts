import { isOmitted, isReference } from '../json.js'
import { align, alignByPosition, type Alignment } from './alignment.js'
import type { Finding, Findings } from './findings.js'
import { elementsOf, type Fingerprints } from './fingerprints.js'
import { Occupancy } from './occupancy.js'
import { item, NONE } from './subsequence.js'

/** The parts of two arrays that may differ, which begin at `start`. */
interface Window {
  readonly start: number
  readonly before: unknown[]
  readonly after: unknown[]
}

function windowOf(before: readonly unknown[], after: readonly unknown[]): Window {
  let [start, beforeEnd, afterEnd] = [0, before.length, after.length]
  const isOpen = (): boolean => start < beforeEnd && start < afterEnd
  while (isOpen() && Object.is(before[start], after[start])) start++
  while (isOpen() && Object.is(before[beforeEnd - 1], after[afterEnd - 1])) {
    beforeEnd--
    afterEnd--
  }
  return { start, before: elementsOf(before, start, beforeEnd), after: elementsOf(after, start, afterEnd) }
}

function alignWindow({ before, after }: Window, fingerprints: Fingerprints): Alignment {
  if (before.length === after.length && before.length <= 1) return alignByPosition(before.length)
  // With nothing on one side, there is nothing to recognise.
  const needsContents = before.length > 0 && after.length > 0
  if (needsContents) fingerprints.learn(before, after)
  const fingerprintsOf = (elements: unknown[]): Int32Array =>
    new Int32Array(elements.map((element) => (needsContents ? fingerprints.of(element) : 0)))
  return align(fingerprintsOf(before), fingerprintsOf(after), {
    oldFields: (index) => fingerprints.ofFields(before[index]),
    newFields: (index) => fingerprints.ofFields(after[index]),
  })
}

function sharedObjects({ before, after }: Window): Set<unknown> {
  const objects = new Set<unknown>(before.filter(isReference))
  return new Set(after.filter((element) => objects.has(element)))
}

export function* compareArrays(
  wholeBefore: readonly unknown[],
  wholeAfter: readonly unknown[],
  fingerprints: Fingerprints,
): Findings {
  const window = windowOf(wholeBefore, wholeAfter)
  const { start, before, after } = window
  const { olds, news, movedFrom, movesAway } = alignWindow(window, fingerprints)
  const shared = sharedObjects(window)
  const taken = new Occupancy(olds.length)
  const placeOfOld = new Int32Array(before.length)
  olds.forEach((old, place) => {
    if (old === NONE) return
    taken.change(place, 1)
    placeOfOld[old] = place
  })

  const indexAt = (place: number): number => start + taken.countBefore(place)
  const change = (place: number, by: 1 | -1): number => {
    taken.change(place, by)
    return indexAt(place)
  }
  const arrival = (place: number, old: number, next: number): Finding => {
    const key = start + next
    if (isOmitted(after[next])) return { op: 'unsayable' }
    if (old === NONE) return { op: 'add', at: change(place, 1), key }
    const at = indexAt(place)
    const isShared = shared.has(before[old]) || shared.has(after[next])
    return isShared ? { op: 'replace', at, key } : { op: 'compare', at, key, before: before[old] }
  }

  for (const [place, next] of news.entries()) {
    let old = item(olds, place)
    if (next === NONE) {
      if (!movesAway.has(old)) yield { op: 'remove', at: change(place, -1) }
      continue
    }
    if (movedFrom[next] !== NONE) {
      old = item(movedFrom, next)
      yield { op: 'move', from: change(item(placeOfOld, old), -1), at: change(place, 1) }
    }
    if (old === NONE || !Object.is(before[old], after[next])) yield arrival(place, old, next)
  }
}
