import { OpticError } from '@refracto/core'
import { Draft, draftBehind } from './draft.js'

export type Key = string | symbol

/** Node's `console.log` goes past a Proxy's traps to its target, and looks for this method there. */
function showingItsDraft<Target extends object>(target: Target): Target {
  function show(this: unknown): unknown {
    const draft = draftBehind(this)
    return draft && !draft.session.isOver ? draft.snapshot() : 'a draft whose recipe has ended'
  }
  return Object.defineProperty(target, Symbol.for('nodejs.util.inspect.custom'), {
    value: show,
    configurable: true,
  })
}

// Every trap is handled, so the targets hold no data and can be shared. There are two for Array.isArray.
export const OBJECT_TARGET: object = /* @__PURE__ */ showingItsDraft({})
export const ARRAY_TARGET: object = /* @__PURE__ */ showingItsDraft([])

export function cannotBe(what: string): never {
  throw new OpticError('uncopyable', `A draft cannot be ${what}.`)
}

/** A draft that is handed out as a Proxy, and is that Proxy's handler. */
export abstract class ProxyDraft<Base extends object> extends Draft<Base> implements ProxyHandler<object> {
  protected createStandIn(): object {
    return new Proxy(Array.isArray(this.origin) ? ARRAY_TARGET : OBJECT_TARGET, this)
  }

  getPrototypeOf(): object | null {
    this.assertOpen()
    return Reflect.getPrototypeOf(this.origin)
  }

  setPrototypeOf(): never {
    return cannotBe('given another prototype')
  }

  preventExtensions(): never {
    return cannotBe('frozen or sealed')
  }
}
