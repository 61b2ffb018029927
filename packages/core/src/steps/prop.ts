import { withChanges, withField } from '../data/copy.js'
import { hasField, isDirect, isKey, isObject, MISS } from '../data/fields.js'
import { isCollection, isPersistent, tagOf } from '../data/sort.js'
import { describe, wrongShape } from '../errors.js'
import { PART } from '../traits.js'
import { labelled, printField } from './print.js'
import type { AnyOptic, PartStep } from './step.js'

export class PropStep implements PartStep {
  readonly form = 'part'
  readonly name = 'prop'
  readonly callback = 'none'
  readonly traits = PART
  readonly removes = true
  readonly field: PropertyKey
  private readonly isDirect: boolean

  constructor(readonly key: PropertyKey) {
    if (!isKey(key)) throw new TypeError(`prop needs a key, but found ${describe(key)}.`)
    this.field = key
    this.isDirect = isDirect(key)
  }

  read(source: unknown, optic: AnyOptic): unknown {
    const { key } = this
    if (!isObject(source)) return wrongShape('an object', source, this, optic)
    const part = this.isDirect || Object.hasOwn(source, key) ? source[key] : undefined
    // A collection has fields to read, such as `size`, but its contents are not among them.
    if (part === undefined && isCollection(source) && !hasField(source, key))
      wrongShape('an object', source, this, optic)
    return part
  }

  write(source: unknown, value: unknown, optic: AnyOptic): unknown {
    const copy = withField(source, this.key, value)
    if (copy) return copy
    // Of the persistent collections only a Record has fields to write, and only it lacks `forEach`.
    if (
      /^(Map|Set)$/.test(tagOf(source as object)) ||
      (isCollection(source) && isPersistent(source) && 'forEach' in source)
    )
      wrongShape('an object', source, this, optic)
    if (value === MISS && !hasField(source as object, this.key)) return source
    return withChanges(source as object, [[this.key, value]], this, optic)
  }

  keyIn(): unknown {
    return this.key
  }

  toString(): string {
    return typeof this.key === 'symbol' ? labelled(String(this.key)) : `.${printField(this.key)}`
  }
}
