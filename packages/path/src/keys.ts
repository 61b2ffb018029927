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
  isList,
  isObject,
  isOwnersField,
  copyElements,
  inClassOf,
  isPosition,
  labelled,
  lookUp,
  MISS,
  PART,
  printLiteral,
  withPart,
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
      // A List would count from its end a second time.
      if (key !== this.key && (key as number) < 0) return MISS
      if (source.has(key)) return source.get ? source.get(key) : key
      if (!isKey(key) || !isOwnersField(source, key)) return MISS
    }
    return isKey(key) && (Object.hasOwn(source, key) || isAccessor(source, key))
      ? Reflect.get(source, key)
      : MISS
  }

  override keyIn(source: unknown): unknown {
    return (Array.isArray(source) || isList(source)) && typeof this.key === 'string'
      ? asIndex(this.key)
      : super.keyIn(source)
  }

  /** `[0]` fits an array and a record alike, where `['0']` would not. */
  override toString(): string {
    return String(new AtStep(asIndex(this.key)))
  }
}

/** A lens on a key. A write makes its container if that is missing: an array for an index, and otherwise an object. */
class CreatingKeyStep extends KeyStep {
  override readonly name = 'create'
  override readonly traits = PART

  override read(source: unknown, optic: AnyOptic): unknown {
    const part = KeyStep.prototype.read.call(this, source, optic)
    return part === MISS ? undefined : part
  }

  override write(source: unknown, value: unknown, optic: AnyOptic): unknown {
    if (value === MISS && KeyStep.prototype.read.call(this, source, optic) === MISS) return source
    const container = source ?? (isPosition(asIndex(this.key)) ? [] : {})
    const key = this.keyIn(container)
    // This throws for what has no such keys.
    if (!Array.isArray(container)) lookUp(container, key, this, optic)
    else if (isPosition(key) && !hasElement(container, key))
      return inClassOf(container, Object.assign(copyElements(container), { [key]: value }))
    return withPart(container, key, value, this, optic)
  }

  override toString(): string {
    return labelled(`${this.name} ${printLiteral(this.key) ?? '…'}`)
  }
}

export const KEY: StepFactory = /* @__PURE__ */ factoryOf((key) => new KeyStep(key), 'index or key')
export const CREATING_KEY: StepFactory = /* @__PURE__ */ factoryOf((key) => new CreatingKeyStep(key), 'value')

export function followKeys(from: OpticObject, keys: readonly unknown[], factory: StepFactory): OpticObject {
  let optic = from
  for (const key of keys) optic = optic.along(factory, key)
  return optic
}
