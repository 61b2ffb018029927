// An instance may hide a getter or a method of its class behind one that is bound to itself, as MobX's do. That one
// would read and change the source, whatever it was called on.

import type { Fields } from '@refracto/core'

function isBoundForm(own: PropertyDescriptor, inherited: PropertyDescriptor): boolean {
  if (own.get) return !own.enumerable && !!inherited.get
  const { value } = own
  if (typeof value !== 'function' || typeof inherited.value !== 'function') return false
  return value.name === `bound ${inherited.value.name}` || 'isMobxAction' in value || 'isMobXFlow' in value
}

/** What to read `key` from: the instance, or a bare one of its class if the instance's own member is bound. */
export function unbound(instance: Fields, key: PropertyKey): Fields {
  const own = Object.getOwnPropertyDescriptor(instance, key)
  if (!own) return instance
  for (let owner = Reflect.getPrototypeOf(instance); owner; owner = Reflect.getPrototypeOf(owner)) {
    const inherited = Object.getOwnPropertyDescriptor(owner, key)
    if (inherited) return isBoundForm(own, inherited) ? Object.create(owner) : instance
  }
  return instance
}
