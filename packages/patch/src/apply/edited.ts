// While a patch is applied, each container that it has changed is a view over the original. Views are never changed,
// so one can be copied or moved at no cost, and each real container is built once, at the end.

import { OpticError } from '@refracto/core'
import { lastOf } from '../lists.js'

export type Action = 'add' | 'replace' | 'remove'

export function refuse(reason: string): never {
  throw new OpticError('patch', reason)
}

export abstract class Edited {
  #built: object | undefined

  /** What a token leads to. It throws if there is nothing. */
  abstract child(token: string): unknown

  /** A view with one more change, or this one if that changes nothing. */
  abstract after(action: Action, token: string, value: unknown): Edited

  /** The values that edits have put in. */
  protected abstract written(): unknown[]

  /** The real container. `real` gives the real value for one that was written. */
  protected abstract build(real: (value: unknown) => unknown): object

  /** The real value for one that may be a view. It builds parts before wholes, without recursion. */
  static real(value: unknown): unknown {
    const isUnbuilt = (part: unknown): part is Edited => part instanceof Edited && !part.#built
    const built = (part: unknown): unknown => (part instanceof Edited ? part.#built : part)
    const pending = isUnbuilt(value) ? [value] : []
    for (let view = lastOf(pending); view; view = lastOf(pending)) {
      const parts = view.#built ? [] : view.written().filter(isUnbuilt)
      for (const part of parts) pending.push(part)
      if (parts.length) continue
      view.#built ??= view.build(built)
      pending.pop()
    }
    return built(value)
  }
}
