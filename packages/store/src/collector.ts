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
  return stabilised(optic.collect)
}
