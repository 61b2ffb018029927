import { isDeepStrictEqual } from 'node:util'
import { Temporal } from '@js-temporal/polyfill'
import { optic } from '@refracto/proxy'
import { List, Map as PersistentMap } from 'immutable'
import { expect, test, vi } from 'vitest'
import { draft, original, produce } from '../index.js'

const uncopyable = expect.objectContaining({ code: 'uncopyable' })

class Failure extends Error {
  #status = 404
  details = { n: 1 }
  get status() {
    return this.#status
  }
}

const form = () => {
  const data = new FormData()
  data.append('a', '1')
  return data
}
const key = {}

/** A value, a way to read it, and ways to change it. */
const values = [
  [
    'a Date',
    () => new Date(5),
    (v) => [structuredClone(v), new Intl.DateTimeFormat('en').format(v)],
    (v) => v.setTime(6),
    (v) => Date.prototype.setTime.call(v, 6),
  ],
  [
    'a Date with a field',
    () => Object.assign(new Date(5), { zone: { n: 1 } }),
    (v) => [Object.keys(v), v.zone.n],
    (v) => v.zone.n++,
    (v) => (v.zone = 1),
    (v) => delete v.zone,
  ],
  [
    'bytes',
    () => Uint8Array.of(1, 2, 3).subarray(1),
    (v) => [[...new Uint8Array(v.buffer)], new TextDecoder().decode(v)],
    (v) => v[0]++,
    (v) => new DataView(v.buffer).setInt8(2, 9),
  ],
  [
    'a Buffer',
    () => Buffer.from('hi'),
    (v) => [Buffer.isBuffer(v), Buffer.concat([v, v]).toString()],
    (v) => v.write('x'),
  ],
  ['floats', () => Float64Array.of(1.5), (v) => [...v], (v) => v.fill(2)],
  [
    'a DataView',
    () => new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1),
    (v) => [v.getInt8(0), v.byteLength],
    (v) => v.setInt8(0, 9),
  ],
  [
    'an empty buffer',
    () => new ArrayBuffer(0, { maxByteLength: 4 }),
    (v) => [v.byteLength, v.maxByteLength],
    (v) => v.resize(1),
  ],
  [
    'a buffer',
    () => new ArrayBuffer(2, { maxByteLength: 4 }),
    (v) => v.byteLength,
    (v) => v.resize(1),
    (v) => (new Uint8Array(v)[0] = 1),
  ],
  [
    'a shared buffer',
    () => new SharedArrayBuffer(2),
    (v) => [v instanceof SharedArrayBuffer, v.growable],
    (v) => (new Uint8Array(v)[1] = 1),
  ],
  [
    'a pattern',
    () => /a/g,
    (v) => ['banana'.replace(v, '-'), v.test('ba'), v.lastIndex],
    (v) => (v.lastIndex = 7),
    (v) => v.compile('b'),
  ],
  [
    'a sticky pattern',
    () => Object.assign(/a/y, { lastIndex: 1 }),
    (v) => v.test('ba'),
    (v) => (v.lastIndex = 7),
  ],
  [
    'a URL',
    () => new URL('https://example.com/?a=1'),
    (v) => [new URL('b', v).href, v.searchParams.get('a')],
    (v) => (v.hash = 'x'),
    (v) => v.searchParams.set('a', '2'),
  ],
  [
    'parameters',
    () => new URLSearchParams('b=1&a=2'),
    (v) => String(new URLSearchParams(v)),
    (v) => v.sort(),
  ],
  ['headers', () => new Headers({ a: '1' }), (v) => [...new Headers(v)], (v) => v.append('a', '2')],
  ['a form', form, (v) => [...v], (v) => v.delete('a')],
  [
    'an error',
    () => new Failure('gone'),
    (v) => [v instanceof Failure, v.message, v.status, v.details.n],
    (v) => (v.message = ''),
    (v) => (v.status = 1),
    (v) => v.details.n++,
  ],
  [
    'a DOMException',
    () => new DOMException('gone', 'AbortError'),
    (v) => [v.name, v.message],
    (v) => (v.x = 1),
  ],
  ['a Blob', () => new Blob(['abc']), (v) => [new Blob([v]).size, v.x], (v) => (v.x = 1)],
  ['a collator', () => new Intl.Collator('en'), (v) => ['b', 'a'].toSorted(v.compare), (v) => (v.x = 1)],
  [
    'a WeakMap',
    () => new WeakMap([[key, { n: 1 }]]),
    (v) => [v.has(key), v.get(key).n, 'get' in v, v.constructor],
    (v) => v.set(key, 1),
    (v) => v.delete(key),
    (v) => delete v.x,
    (v) => Object.defineProperty(v, 'x', { value: 1 }),
  ],
  [
    'a WeakRef',
    () => Object.assign(new WeakRef(key), { note: 1 }),
    (v) => [Object.entries(v), Object.hasOwn(v, 'x'), { ...v.deref() }],
    (v) => (v.deref().n = 1),
  ],
  [
    'an Immutable.js List',
    () => List([{ n: 1 }]),
    (v) => [v.size, v.map(({ n }) => n).toArray(), v.toArray()[0].n],
    (v) => v.first().n++,
    (v) => v.forEach((each) => each.n++),
    (v) => [...v][0].n++,
    (v) => v.toArray()[0].n++,
    (v) => v.push(1).get(0).n++,
    (v) => v.push(1).forEach((each) => each.n && each.n++),
  ],
]

test.each(values)(
  '%s reads as it does outside a recipe, and cannot be changed',
  (_, make, read, ...changes) => {
    const source = { value: make() }
    expect(draft((d) => expect(read(d.value)).toEqual(read(make())))(source)).toBe(source)
    for (const change of changes) expect(() => draft((d) => change(d.value))(source)).toThrow(uncopyable)
    expect(read(source.value)).toEqual(read(make()))
  },
)

test('what its methods make can be assigned', () => {
  const source = {
    day: Temporal.PlainDate.from('2020-01-31'),
    bytes: Uint8Array.of(1, 2),
    map: PersistentMap({ a: 1 }),
    user: { n: 1 },
  }
  const result = draft((d) => {
    d.day = d.day.add({ days: 1 })
    d.bytes = d.bytes.slice(1)
    d.bytes[0]++
    d.user.n++
    d.map = d.map
      .set('user', d.user)
      .set('f', Math.abs)
      .update('a', (n) => n + 1)
  })(source)
  expect([String(result.day), result.bytes, result.map.toJS()]).toEqual([
    '2020-02-01',
    Uint8Array.of(3),
    { a: 2, f: Math.abs, user: { n: 2 } },
  ])
})

test('one value has one twin, and views of one buffer share one', () => {
  const [date, bytes] = [new Date(0), Uint8Array.of(1, 2)]
  const source = { a: date, list: [0, date], bytes, rest: bytes.subarray(1) }
  const seen = produce(source, (d) => [
    d.a === d.list[1],
    d.list.indexOf(d.a),
    d.bytes.buffer === d.rest.buffer,
    original(d.a) === date,
  ])
  expect(seen).toEqual([true, 1, true, true])
})

test.each([
  ['short', 4],
  ['long', 20_000],
  ['vast', 3_000_000],
])('a %s typed array shows its fields, and takes no change to them', (_, length) => {
  const raster = Object.assign(new Uint8Array(length), { 0: 7, width: 2, origin: { x: 1 } })
  const look = (v) => [v[0], v.length, v.byteLength, v.width, v.origin.x, v.none, 'width' in v, 'none' in v]
  expect(produce({ raster }, (d) => [...look(d.raster), d.raster instanceof Uint8Array])).toEqual([
    ...look(raster),
    true,
  ])
  const changes = [
    (v) => (v.x = 1),
    (v) => v.width++,
    (v) => v.origin.x++,
    (v) => Object.defineProperty(v, 'x', {}),
  ]
  for (const change of changes) expect(() => draft((d) => change(d.raster))({ raster })).toThrow(uncopyable)
  expect([raster.width, raster.origin.x]).toEqual([2, 1])
})

test("a long typed array's twin is of its very class, and the recipe's own errors come through", () => {
  const source = { bytes: new Uint8Array(20_000), at: new Date(0) }
  expect(produce(source, (d) => isDeepStrictEqual(d.bytes, source.bytes))).toBe(true)
  expect(() => draft((d) => d.bytes.none())(source)).toThrow(TypeError)
  expect(() => draft((d) => (Object.freeze({}).x = d.at))(source)).toThrow(TypeError)
})

test('what cannot change is handed out itself, with the fields that it had', () => {
  const source = { blob: Object.assign(new Blob([]), { note: undefined }), place: optic().prop('a') }
  const seen = []
  expect(
    draft((d) => seen.push(d.blob === source.blob, d.place === source.place, d.place.get({ a: 1 })))(source),
  ).toBe(source)
  expect([seen, Object.keys(source.blob)]).toEqual([[true, true, 1], ['note']])
  expect(() => draft((d) => original(d.blob))(source)).toThrow('needs a draft')
})

test('a twin is made by the platform, and not by a subclass', () => {
  class Endpoint extends URL {
    constructor(name) {
      super(`https://example.com/${name}`)
    }
  }
  expect(produce({ url: new Endpoint('a') }, (d) => [d.url.href, d.url instanceof Endpoint])).toEqual([
    'https://example.com/a',
    true,
  ])
})

test('a field that held undefined cannot be deleted unseen, and a twin has no fields but those of its origin', () => {
  const source = {
    at: Object.assign(new Date(0), { zone: undefined }),
    pattern: /a/,
    error: new RangeError('e'),
  }
  expect(() => draft((d) => delete d.at.zone)(source)).toThrow(uncopyable)
  const keys = (data) => Object.values(data).map((value) => Object.getOwnPropertyNames(value).sort())
  expect(produce(source, keys)).toEqual(keys(source))
})

test('a buffer that was transferred can still be read', () => {
  const buffer = new ArrayBuffer(2)
  structuredClone(buffer, { transfer: [buffer] })
  expect(produce({ buffer }, (d) => d.buffer.byteLength)).toBe(0)
})

test.each(['ArrayBlob', 'BlobStore'])(
  "a %s, which has no twin, is guarded by its methods' whole names",
  (name) => {
    class Device {
      [Symbol.toStringTag] = name
      inner = { n: 1 }
      offset = () => 2
      forget = () => ({ n: 1 })
      getAll = () => ({ n: 1 })
      setMode = () => expect.unreachable()
    }
    vi.stubGlobal(name, Device)
    const source = { device: new Device() }
    expect(
      produce(source, ({ device }) => [device.offset(), ++device.forget().n, ++device.getAll().n]),
    ).toEqual([2, 2, 2])
    expect(produce(source, (d) => Object.getOwnPropertyDescriptor(d.device, 'inner').get().n)).toBe(1)
    for (const change of [(v) => v.setMode(), (v) => (v.inner = 1), (v) => v.inner.n++])
      expect(() => draft((d) => change(d.device))(source)).toThrow(uncopyable)
    vi.unstubAllGlobals()
  },
)

test('a promise that the source holds does not make a recipe async', () => {
  const source = { pending: Promise.resolve() }
  expect(draft((d) => (d.next = d.pending))(source).next).toBe(source.pending)
})

test('a method that needs #private fields is refused, and a getter is read', () => {
  class Secret {
    #inner = { n: 1 }
    get inner() {
      return this.#inner
    }
    bump() {
      this.#inner.n++
    }
  }
  const source = new Secret()
  expect(produce(source, (d) => d.inner.n)).toBe(1)
  for (const recipe of [(d) => d.bump(), (d) => d.inner.n++])
    expect(() => draft(recipe)(source)).toThrow(uncopyable)
  expect(() => draft((d) => d.missing())(source)).toThrow(TypeError)
  expect(source.inner.n).toBe(1)
})

test.each([0, 3, 4, 6])('a change to byte %i of seven is seen', (index) => {
  expect(() => draft((d) => (d[index] = 1))(new Uint8Array(7))).toThrow('a value that it can copy')
})
