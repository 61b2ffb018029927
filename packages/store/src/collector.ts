import type { Fold } from '@refracto/core'
import { readerOf, type Reading } from './reading.js'

/** A new state does not say which store it is of, so it is compared with this many of the latest readings. */
const MOST_RECENT = 128

type Weak<T> = { deref(): T | undefined }

/** Some runtimes have no WeakRef. */
const weakly = <T extends object>(value: T): Weak<T> =>
  typeof WeakRef === 'function' ? new WeakRef(value) : { deref: () => value }

/**
 * A selector for all of an optic's foci, which returns the same array until a focus changes. Make it once, outside
 * the component. It may serve several stores, and sources that change in place, as Vue's do.
 *
 * @example
 * const selectTitles = collector(path(optic<Board>(), 'cards*.title'))
 * const titles = useSelector(selectTitles)
 */
export function collector<S, A>(optic: Fold<S, A>): (source: S) => A[] {
  const read = readerOf(optic)
  // A reading lasts while its source or its array is in use, and no longer.
  const bySource = new WeakMap<object, Reading<A>>()
  const byArray = new WeakMap<A[], Reading<A>>()
  /** The latest first. */
  let recent: Weak<Reading<A>>[] = []
  let ofPrimitive: { readonly source: S; readonly reading: Reading<A> } | undefined

  function* recentReadings(): Iterable<Reading<A> | undefined> {
    for (const reference of recent) yield reference.deref()
  }

  function readingFor(source: S): Reading<A> | undefined {
    if (Object(source) === source) return bySource.get(source as object)
    return Object.is(source, ofPrimitive?.source) ? ofPrimitive?.reading : undefined
  }

  function remember(source: S, reading: Reading<A>): void {
    if (Object(source) === source) bySource.set(source as object, reading)
    else ofPrimitive = { source, reading }
    if (recent[0]?.deref() === reading) return
    byArray.set(reading.foci, reading)
    const others = recent.filter((reference) => (reference.deref() ?? reading) !== reading)
    recent = [weakly(reading), ...others].slice(0, MOST_RECENT)
  }

  return (source) => {
    const own = readingFor(source)
    const reading = read(source, own, recentReadings)
    if (reading !== own) remember(source, reading)
    return reading.foci
  }
}
