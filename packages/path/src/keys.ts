// A path that is an array of keys. Each key is a parameter, so no cache ever holds one.

import {
  AtStep,
  type StepFactory,
  factoryOf,
  type AnyOptic,
  hasElement,
  isAccessor,
  isCollection,
  isIndex,
  isKey,
  isObject,
  isOwnersField,
  MISS,
  type OpticObject,
} from '@refracto/core'

/** The index that a string spells exactly, or else the key as it is. */
const asIndex = (key: unknown): unknown =>
  typeof key === 'string' && isIndex(key) && Number.isSafeInteger(Number(key)) ? Number(key) : key

/** `at`, for a key that does not say what sort of container it is for. Whatever has no such key has no focus. */
class KeyStep extends AtStep {
  override read(source: unknown, _chain: AnyOptic): unknown {
    if (!isObject(source)) return MISS
    const key = this.keyIn(source)
    if (Array.isArray(source) && typeof key === 'number') return hasElement(source, key) ? source[key] : MISS
    if (isCollection(source)) {
      if (source.has(key)) return source.get ? source.get(key) : key
      if (!isKey(key) || !isOwnersField(source, key)) return MISS
    }
    return isKey(key) && (Object.hasOwn(source, key) || isAccessor(source, key))
      ? Reflect.get(source, key)
      : MISS
  }

  override keyIn(source: unknown): unknown {
    return Array.isArray(source) && typeof this.key === 'string' ? asIndex(this.key) : super.keyIn(source)
  }

  /** `[0]` fits an array and a record alike, where `['0']` would not. */
  override toString(): string {
    return String(new AtStep(asIndex(this.key)))
  }
}

const KEY: StepFactory = /* @__PURE__ */ factoryOf((key) => new KeyStep(key), 'index or key')

export function followKeys(from: OpticObject, keys: readonly unknown[]): OpticObject {
  let optic = from
  for (const key of keys) optic = optic.along(KEY, key)
  return optic
}
