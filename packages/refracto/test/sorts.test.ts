// Every sort of value, under every operation. The outcome is the right result or an OpticError, and the source stays.

import { runInNewContext } from 'node:vm'
import { Temporal } from '@js-temporal/polyfill'
import { draft } from '@refracto/careful'
import { OpticError, sortOf } from '@refracto/core'
import { append, batch, locate, member, merge, modifyAsync } from '@refracto/functions'
import { applyPatch, diff, pointer } from '@refracto/patch'
import * as Immutable from 'immutable'
import { makeAutoObservable, observable } from 'mobx'
import protobuf from 'protobufjs'
import { proxy, snapshot } from 'valtio/vanilla'
import { proxyMap, proxySet } from 'valtio/vanilla/utils'
import { describe, expect, test } from 'vitest'
import { reactive, readonly, ref } from 'vue'
import { engines } from '../../../conformance/test/engines.js'

const Message = protobuf
  .parse('syntax = "proto3"; message M { message P { int32 n = 1; } P a = 1; P b = 2; int32 unset = 3; }')
  .root.lookupType('M')

class Pair {
  a
  b

  constructor({ a, b }) {
    this.a = a
    this.b = b
  }
}

class Logged extends Map {
  log = []
  set(key, value) {
    this.log?.push(key)
    return super.set(key, value)
  }
}

const fields = () => ({ a: { n: 1 }, b: { n: 2 } })
const entries = () => Object.entries(fields())
const elements = () => Object.values(fields())
const elsewhere = (text) => runInNewContext(text.replace('#', JSON.stringify(fields())))

/** Each holds `{ n: 1 }` and `{ n: 2 }`. By what it holds them, its name, its sort, and whether writes are refused. */
const containers = [
  ['keys', 'an object', fields, 'plain'],
  ['keys', 'an object of another realm', () => elsewhere('(#)'), 'plain'],
  ['keys', 'an object with no prototype', () => Object.assign(Object.create(null), fields()), 'plain'],
  ['keys', 'an object with defaults', () => Object.assign(Object.create({ unset: 0 }), fields()), 'instance'],
  ['keys', 'an instance', () => new Pair(fields()), 'instance'],
  ['keys', 'a protobuf message', () => Message.fromObject(fields()), 'instance'],
  ['keys', 'a Vue object', () => reactive(fields()), 'plain'],
  ['keys', 'a read-only Vue object', () => readonly(fields()), 'plain'],
  ['keys', 'a MobX object', () => observable(fields()), 'plain'],
  ['keys', 'a MobX instance', () => makeAutoObservable(new Pair(fields())), 'instance'],
  ['keys', 'a Valtio object', () => proxy(fields()), 'plain'],
  ['keys', 'a Valtio snapshot', () => snapshot(proxy(fields())), 'plain'],
  ['indices', 'an array', elements, 'array'],
  ['indices', 'an array of another realm', () => elsewhere('Object.values(#)'), 'array'],
  ['indices', 'a Vue array', () => reactive(elements()), 'array'],
  ['indices', 'a MobX array', () => observable(elements()), 'array'],
  ['indices', 'a Valtio array', () => proxy(elements()), 'array'],
  ['entries', 'a Map', () => new Map(entries()), 'map'],
  ['entries', 'a Map of another realm', () => elsewhere('new Map(Object.entries(#))'), 'map'],
  ['entries', 'a Map that logs', () => new Logged(entries()), 'map'],
  ['entries', 'a Vue Map', () => reactive(new Map(entries())), 'map'],
  ['entries', 'a MobX map', () => observable.map(entries()), 'collection', 'refused'],
  ['entries', 'a Valtio map', () => proxyMap(entries()), 'collection', 'refused'],
  ['entries', 'an Immutable.js Map', () => Immutable.Map(entries()), 'collection'],
  ['entries', 'an Immutable.js Record', () => Immutable.Record({ a: 0, b: 0 })(fields()), 'collection'],
  ['positions', 'an Immutable.js List', () => Immutable.List(elements()), 'collection'],
  ['members', 'a Set', () => new Set(elements()), 'set'],
  ['members', 'a Vue Set', () => reactive(new Set(elements())), 'set'],
  ['members', 'a MobX set', () => observable.set(elements()), 'collection', 'refused'],
  ['members', 'a Valtio set', () => proxySet(elements()), 'collection', 'refused'],
  ['members', 'an Immutable.js Set', () => Immutable.Set(elements()), 'collection', 'refused'],
].map(([by, name, make, sort, isRefused]) => ({ by, name, make, sort, isRefused }))

const partsOf = (container) =>
  container.entries ? Array.from(container.entries(), ([, part]) => part) : Object.values(container)
const numbersIn = (container) => partsOf(container).map((part) => part.n)

function outcomeOf(action) {
  try {
    return action()
  } catch (error) {
    if (!(error instanceof OpticError)) throw error
    return error.code
  }
}

describe.each(containers)('$name', ({ by, make, sort, isRefused }) => {
  const key = { keys: 'a', entries: 'a', indices: 0, positions: 0 }[by]

  /** What a write leaves in the result, or its error's code, and what it leaves in the source. */
  function after(write) {
    const source = make()
    const outcome = outcomeOf(() => {
      const result = write({ held: source }).held
      expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(source))
      expect(result.unset).toBe(source.unset)
      return numbersIn(result)
    })
    return [outcome, numbersIn(source), source.log ?? []]
  }
  const gives = (numbers) => [isRefused ? 'uncopyable' : numbers, [1, 2], []]
  // A Record has a fixed set of keys: one that is removed goes back to its default.
  const isRecord = Immutable.isRecord(make())
  const withoutFirst = gives(isRecord ? [undefined, 2] : [2])

  test(`is of the sort ${sort}`, () => {
    expect(sortOf(make())).toBe(sort)
  })

  test.each(engines)('under the optics of %s', async (_, optic) => {
    const held = optic().prop('held')
    const all = held.each().prop('n')
    const source = { held: make() }
    expect(all.collect(source)).toEqual([1, 2])
    expect(locate(all, source).map(({ value }) => value)).toEqual([1, 2])
    expect(all.modify(source, (n) => n)).toBe(source)
    expect(after(all.modify((n) => n * 10))).toEqual(gives([10, 20]))
    expect(
      after(
        batch(
          all.set(3),
          all.modify((n) => n + 1),
        ),
      ),
    ).toEqual(gives([4, 4]))
    expect(after(held.each(({ n }) => n === 1).remove)).toEqual(withoutFirst)
    const awaited = await modifyAsync(all, source, async (n) => -n).then(
      (result) => numbersIn(result.held),
      (error) => error.code,
    )
    expect(awaited).toEqual(gives([-1, -2])[0])
  })

  test.skipIf(key === undefined).each(engines)('by key, under the optics of %s', (_, optic) => {
    const first = optic().prop('held').at(key)
    expect(first.prop('n').preview({ held: make() })).toBe(1)
    expect(after(first.prop('n').set(9))).toEqual(gives([9, 2]))
    expect(after(first.modify(merge({ n: 9 })))).toEqual(gives([9, 2]))
    expect(after(first.remove)).toEqual(withoutFirst)
    const adding =
      by === 'indices'
        ? optic()
            .prop('held')
            .modify(append({ n: 3 }))
        : optic()
            .prop('held')
            .entry(by === 'positions' ? 2 : 'c')
            .set({ n: 3 })
    expect(after(adding)).toEqual(gives(isRecord ? 'uncopyable' : [1, 2, 3]))
  })

  test('in a draft', () => {
    const source = { held: make() }
    let seen
    expect(draft((d) => (seen = numbersIn(d.held)))(source)).toBe(source)
    expect(seen).toEqual([1, 2])
    expect(after(draft((d) => (partsOf(d.held)[0].n = 9)))).toEqual(
      gives(Immutable.isImmutable(make()) ? 'uncopyable' : [9, 2]),
    )
  })

  test.skipIf(Immutable.isImmutable(make()))('in a draft, by its own methods', () => {
    const recipes = {
      keys: ({ held }) => delete held.a && (held.c = { n: 3 }) && held.b.n++,
      indices: ({ held }) => held.shift() && held.push({ n: 3 }) && held.find(({ n }) => n === 2).n++,
      entries: ({ held }) => held.delete('a') && held.set('c', { n: 3 }).get('b').n++,
      members: ({ held }) => held.delete([...held][0]) && [...held.add({ n: 3 })][0].n++,
    }
    expect(after(draft(recipes[by]))).toEqual(gives([3, 3]))
  })

  test('in a patch', () => {
    const isPatchable = by === 'keys' || by === 'indices'
    const patching = (source) => applyPatch(source, [{ op: 'replace', path: `/held/${key}/n`, value: 9 }])
    expect(after(patching)).toEqual([isPatchable ? [9, 2] : 'patch', [1, 2], []])
    expect(pointer(engines[0][1](), `/${key}/n`).preview(make())).toBe(isPatchable ? 1 : undefined)
    const isEntered = sort === 'plain' || sort === 'array'
    expect(diff({ held: make() }, { held: make() }).map(({ path }) => path)).toEqual(
      isEntered ? [] : ['/held'],
    )
  })
})

describe.each([
  ['a Date', () => new Date(5)],
  ['bytes', () => Uint8Array.of(1, 2)],
  ['a Buffer', () => Buffer.of(1, 2)],
  ['an ArrayBuffer', () => new ArrayBuffer(2)],
  ['a pattern', () => /a/],
  ['a URL', () => new URL('https://example.com/')],
  ['a Blob', () => new Blob(['a'])],
  ['a Promise', () => Promise.resolve()],
  ['a WeakMap', () => new WeakMap()],
  ['a Temporal date', () => Temporal.PlainDate.from('2020-01-01')],
])('%s', (_, make) => {
  const source = { held: make() }

  test.each(engines)('is moved and replaced by %s, but not written into', (__, optic) => {
    const held = optic().prop('held')
    expect(optic().prop('other').set(source, held.get(source)).other).toBe(source.held)
    expect(outcomeOf(() => held.prop('x').set(source, 1))).toBe('uncopyable')
    expect(outcomeOf(() => held.entry('x').set(source, 1))).toBe('uncopyable')
  })

  test('is moved by a draft, but not written into, nor by a patch', () => {
    expect(sortOf(source.held)).toBe('platform')
    expect(draft((d) => (d.other = [d.held]))(source).other[0]).toBe(source.held)
    expect(outcomeOf(() => draft((d) => (d.held.x = 1))(source))).toBe('uncopyable')
    expect(outcomeOf(() => applyPatch(source, [{ op: 'add', path: '/held/x', value: 1 }]))).toBe('patch')
    expect(source.held.x).toBeUndefined()
  })
})

describe.each(engines)('under the optics of %s', (_, optic) => {
  test("an object is found in Vue's state by itself, or the write is refused", () => {
    const [row, other] = elements()
    const isChosen = member(optic(), row)
    for (const source of [reactive([row, other]), reactive(new Set([row, other]))]) {
      expect(isChosen.set(source, true)).toBe(source)
      expect(numbersIn(isChosen.set(source, false))).toEqual([2])
    }
    expect([isChosen.get([reactive(row)]), isChosen.set(reactive(new Set()), true).has(row)]).toEqual([
      false,
      true,
    ])
    const map = reactive(new Map([[row, 1]]))
    for (const write of [optic().at(row).set(2), optic().at(row).remove])
      expect(outcomeOf(() => write(map))).toBe('uncopyable')
    expect([...optic().at(reactive(row)).set(map, 2).values()]).toEqual([2])
  })

  test('a key that a subclass has under another spelling is not removed in vain', () => {
    class Caseless extends Map {
      has(key) {
        return super.has(key.toLowerCase())
      }
    }
    expect(outcomeOf(() => optic().at('A').remove(new Caseless(entries())))).toBe('uncopyable')
  })

  test("a MobX instance's computed value follows the copy", () => {
    class Square {
      side = 1
      get area() {
        return this.side ** 2
      }
    }
    const side = optic().prop('side')
    expect(side.set(side.set(makeAutoObservable(new Square()), 2), 3).area).toBe(9)
    const hidden = Object.defineProperty(new Square(), 'id', { get: () => 7 })
    const shown = Object.defineProperty(new Square(), 'area', { get: () => 7, enumerable: true })
    expect([side.set(hidden, 2).id, side.set(shown, 2).area]).toEqual([7, 7])
  })

  test("an index of bytes counts from the end, as an array's does", () => {
    const bytes = Uint8Array.of(1, 2)
    expect([-1, -3, 0, '-1'].map((key) => optic().at(key).preview(bytes))).toEqual([
      2,
      undefined,
      1,
      undefined,
    ])
    expect(outcomeOf(() => optic().at(-1).set(bytes, 9))).toBe('uncopyable')
  })
})

function deeplyFrozen(value) {
  if (Object(value) !== value || Object.isFrozen(value)) return value
  Object.freeze(value)
  for (const key of Reflect.ownKeys(value)) deeplyFrozen(value[key])
  return value
}

describe.each(engines)('an optic of %s', (_, optic) => {
  test.each([
    ['a Vue ref', (column) => ref(column).value],
    ['a Valtio proxy', proxy],
    ['a Valtio snapshot', (column) => snapshot(proxy(column))],
    ['a MobX observable', observable],
    ['deeply frozen state', deeplyFrozen],
  ])('works in %s, and so do its equals', (name, keep) => {
    const make = () => optic().prop(name)
    const { field } = keep({ field: make() })
    const source = { [name]: [1] }
    for (const each of [field, make(), optic().compose(field)]) {
      const results = Array.from({ length: 1500 }, () => each.at(0).set(source, 2))
      expect([each.get(source), results[0], results.at(-1)]).toEqual([[1], { [name]: [2] }, { [name]: [2] }])
    }
  })
})
