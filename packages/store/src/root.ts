// However deeply focused stores nest, each is one optic on the outermost store: the root.

import { OpticError, type Optional } from '@refracto/core'
import type { Store } from './types.js'

type AnyOptional = Optional<unknown, unknown>

export interface Root {
  readonly store: Store<unknown>
  readonly initialState: () => unknown
  /** Whether a state of the root stands for a part that is missing. */
  readonly isMissing: (state: unknown) => boolean
}

/** Where a focused store is. */
export interface Origin {
  readonly root: Root
  readonly optic: AnyOptional
}

// These are registered, since the stores may be of two copies of the package.

/** Holds a focused store's origin, and the functions that it was made with. */
const ORIGIN = /* @__PURE__ */ Symbol.for('refracto.origin')

/** Marks a store whose state is `undefined` where its part is missing. */
const MAY_BE_MISSING = /* @__PURE__ */ Symbol.for('refracto.focused')

interface Marked extends Store<unknown> {
  readonly [ORIGIN]?: () => Origin & { readonly made: Store<unknown> }
}

const METHODS = ['getState', 'getInitialState', 'setState', 'subscribe'] as const

function rootAt(store: Store<unknown>): Root {
  const stateAtFirst = store.getInitialState ? undefined : store.getState()
  return {
    store,
    initialState: () => (store.getInitialState ? store.getInitialState() : stateAtFirst),
    isMissing: (state) => state === undefined && MAY_BE_MISSING in store,
  }
}

export function originOf(store: Marked, optic: AnyOptional): Origin {
  const outer = store[ORIGIN]?.()
  // A focused store that someone has wrapped, as to log its writes, is a root: the wrapper must not be passed by.
  if (outer && METHODS.every((name) => store[name] === outer.made[name])) {
    try {
      return { root: outer.root, optic: outer.optic.compose(optic) }
    } catch (error) {
      // So is one that is too deep to go on from in one optic.
      if (!(error instanceof OpticError && error.code === 'limit')) throw error
    }
  }
  return { root: rootAt(store), optic }
}

/** The store, marked so that `originOf` can go on from it. */
export function marked<Made extends Store<unknown>>(made: Made, origin: Origin): Made {
  const mayBeMissing = /optional|prism/.test(origin.optic.kind) || MAY_BE_MISSING in origin.root.store
  return { ...made, [ORIGIN]: () => ({ ...origin, made }), ...(mayBeMissing && { [MAY_BE_MISSING]: true }) }
}
