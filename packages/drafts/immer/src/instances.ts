import { DRAFT, isAccessor, isSame } from '@refracto/core'
import type { Key } from '@refracto/kernel'
import { ImmerDraft } from './draft.js'

/** The draft of an instance of a marked class, whose getters and setters run on the draft. */
export class InstanceDraft extends ImmerDraft {
  override get(target: object, key: Key): unknown {
    if (key === DRAFT || Object.hasOwn(this.current, key)) return super.get(target, key)
    this.assertOpen()
    return this.readMember(key)
  }

  override set(target: object, key: Key, value: unknown): boolean {
    this.assertOpen()
    if (!isAccessor(this.current, key)) {
      // Assigning what it inherits adds no field.
      const isInherited = value !== undefined && !this.holds(key) && this.current[key] === value
      return isInherited || super.set(target, key, value)
    }
    const isSet = Reflect.set(Object.getPrototypeOf(this.origin), key, value, this.standIn)
    if (isSet || isSame(this.readMember(key), value)) return true
    throw new TypeError(`${String(key)} cannot be set, since it has only a getter.`)
  }
}
