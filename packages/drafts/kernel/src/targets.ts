// Every trap is handled, so a Proxy's target holds no data and can be shared. There are two, for Array.isArray.

import { DRAFT, type Fields } from '@refracto/core'

interface Showable {
  readonly session: { readonly isOver: boolean }
  snapshot(): object
}

/** Node's `console.log` goes past a Proxy's traps to its target, and looks for this method there. */
export function showingItsDraft(target: object): object {
  function show(this: Fields): unknown {
    const draft = this[DRAFT] as Showable | undefined
    return draft && !draft.session.isOver ? draft.snapshot() : 'a draft whose recipe has ended'
  }
  return Object.defineProperty(target, Symbol.for('nodejs.util.inspect.custom'), {
    value: show,
    configurable: true,
  })
}

export const OBJECT_TARGET: object = /* @__PURE__ */ showingItsDraft({})
export const ARRAY_TARGET: object = /* @__PURE__ */ showingItsDraft([])
