import { copyWith } from '@refracto/core'
import fc from 'fast-check'

export const SYMBOL: symbol = Symbol('key')

/** Ordinary keys, repeated so that they are the most likely, and every sort of awkward one. */
export const KEYS: readonly PropertyKey[] = [
  'a',
  'b',
  'c',
  'kind',
  'a',
  'b',
  'kind',
  'a.b',
  'a"b',
  '',
  '0',
  '__proto__',
  'constructor',
  'toString',
  'length',
  SYMBOL,
]

export class Instance {
  get computed(): string {
    return 'computed'
  }
}

/** Keeps its state private, and counts its copies so that an extra or a missing one shows. */
export class Sealed {
  readonly #a: unknown
  readonly #copies: number

  constructor(a: unknown, copies = 0) {
    this.#a = a
    this.#copies = copies
  }

  get a(): unknown {
    return this.#a
  }

  get copies(): number {
    return this.#copies
  }

  [copyWith](key: unknown, value: unknown): Sealed {
    return new Sealed(key === 'a' ? value : this.#a, this.#copies + 1)
  }
}

export class List extends Array<unknown> {}
export class Table extends Map<unknown, unknown> {}
export class Bag extends Set<unknown> {}

function neverCalled(): never {
  throw new Error('Copying called a method that the data overrides.')
}

/** These override what a careless copy would call. */
export class GuardedList extends Array<unknown> {
  override slice(): never {
    return neverCalled()
  }
}

export class GuardedTable extends Map<unknown, unknown> {
  override set(): never {
    return neverCalled()
  }

  override delete(): never {
    return neverCalled()
  }
}

/** A map of another library, which keeps its contents where no copy reaches. */
export class ForeignMap {
  readonly #contents: Map<unknown, unknown>

  constructor(entries: Iterable<readonly [unknown, unknown]>) {
    this.#contents = new Map(entries)
  }

  get [Symbol.toStringTag](): string {
    return 'Map'
  }

  get size(): number {
    return this.#contents.size
  }

  has(key: unknown): boolean {
    return this.#contents.has(key)
  }

  get(key: unknown): unknown {
    return this.#contents.get(key)
  }

  entries(): Iterable<[unknown, unknown]> {
    return this.#contents.entries()
  }

  [Symbol.iterator](): Iterator<[unknown, unknown]> {
    return this.#contents.entries()
  }
}

/** What an object made by `Object.create(DEFAULTS)` inherits, as a protobuf message does. */
const DEFAULTS = { b: 2, kind: 'x' }

const HOLE = Symbol('hole')

function withHoles(elements: unknown[]): unknown[] {
  const array = [...elements]
  for (const [index, element] of array.entries()) if (element === HOLE) Reflect.deleteProperty(array, index)
  return array
}

const leaf = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 0, max: 5 }) },
  { weight: 6, arbitrary: fc.constantFrom<unknown>('x', 'y', null, undefined, true, Number.NaN, -0) },
  { weight: 1, arbitrary: fc.boolean().map((isDate) => (isDate ? new Date(0) : Uint8Array.of(1, 2))) },
)

function containerOf(value: fc.Arbitrary<unknown>): fc.Arbitrary<object> {
  const size = { maxLength: 4 }
  const entries = fc.array(fc.tuple(fc.constantFrom(...KEYS), value), size)
  const record = entries.map((pairs): object => Object.fromEntries(pairs))
  const values = fc.array(value, size)
  const sparse = fc.array(fc.oneof(value, fc.constant(HOLE)), size).map(withHoles)
  const inClass =
    (prototype: object | null) =>
    (object: object): object =>
      Object.setPrototypeOf(object, prototype)
  // Some versions of Hermes keep the sign of -0 in a new Set, and then cannot find it.
  const members = values.map((all) => all.map((member) => (member === 0 ? 0 : member)))
  const unusual = fc.oneof(
    record.map(inClass(null)),
    record.map(inClass(Instance.prototype)),
    value.map((a) => new Sealed(a)),
    sparse,
    sparse.map(inClass(List.prototype)),
    entries.map((pairs) => new Map(pairs)),
    entries.map((pairs) => new Table(pairs)),
    members.map((all) => new Set(all)),
    members.map((all) => new Bag(all)),
    record.map(inClass(DEFAULTS)),
    sparse.map(inClass(GuardedList.prototype)),
    values.map((elements) => Object.defineProperty([...elements], 'slice', { value: neverCalled })),
    entries.map((pairs) => inClass(GuardedTable.prototype)(new Map(pairs))),
    entries.map((pairs) => new ForeignMap(pairs)),
  )
  const container = fc.oneof(record, record, values, unusual)
  return fc
    .tuple(container, fc.boolean())
    .map(([object, frozen]) => (frozen ? Object.freeze(object) : object))
}

function nested(depth: number): fc.Arbitrary<unknown> {
  return depth
    ? fc.oneof({ weight: 1, arbitrary: leaf }, { weight: 3, arbitrary: containerOf(nested(depth - 1)) })
    : leaf
}

/** Nested data of every sort that the rules of writing name. */
export const data: fc.Arbitrary<unknown> = containerOf(nested(3))

/** A value to write. */
export const written: fc.Arbitrary<unknown> = nested(1)
