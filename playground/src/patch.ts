import { optic, path } from 'refracto/jit'
import type { PatchOperation } from 'refracto/patch'
import type { Operation } from './messages.js'

const pointerTo = (keys: readonly unknown[]): string =>
  keys.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')

/** An operation for each place that the edit changed. A diff would be free to replace a whole list, where that is shorter. */
export function patchFor(
  places: readonly unknown[][],
  before: unknown,
  after: unknown,
  operation: Operation,
): PatchOperation[] {
  const changes = places.flatMap((keys): PatchOperation[] => {
    const [place, pointer] = [path(optic<unknown>(), keys), pointerTo(keys)]
    const wasThere = place.matches(before)
    if (operation === 'remove') return wasThere ? [{ op: 'remove', path: pointer }] : []
    const value = place.preview(after)
    return Object.is(value, place.preview(before))
      ? []
      : [{ op: wasThere ? 'replace' : 'add', path: pointer, value }]
  })
  // Removing an element moves those after it.
  return operation === 'remove' ? changes.reverse() : changes
}
