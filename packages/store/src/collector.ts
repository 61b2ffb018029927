import type { Fold } from '@refracto/core'
import { stabilised } from './stable.js'

/**
 * A selector for all of an optic's foci, which returns the same array until a focus changes. Make it once, outside
 * the component.
 *
 * @example
 * const selectTitles = collector(path(optic<Board>(), 'cards*.title'))
 * const titles = useSelector(selectTitles)
 */
export function collector<S, A>(optic: Fold<S, A>): (source: S) => A[] {
  const collect = stabilised(optic.collect)
  // One selector may serve several rows in turn, and React asks again for each.
  const bySource = new WeakMap<object, A[]>()
  return (source) => {
    if (typeof source !== 'object' || source === null) return collect(source)
    if (!bySource.has(source)) bySource.set(source, collect(source))
    return bySource.get(source) as A[]
  }
}
