import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../../conformance/test/engines.js'

describe.each(engines)('on %s', (_, optic) => {
  test.each(['({ 0: 1 })', '[1]', 'new Map([[0, 1]])', 'new Set([1])'])(
    "another realm's %s keeps its prototype",
    (text) => {
      const source = runInNewContext(text)
      const result = optic().each().set(source, 2)
      expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(source))
      expect([source, result].map(optic().each().collect)).toEqual([[1], [2]])
    },
  )

  test('a subclass keeps its own fields, and its constructor is not called', () => {
    class Row extends Array {
      constructor(title, cells) {
        super(...cells)
        this.title = title
      }
    }
    const source = new Row('totals', [1, 2, 3])
    expect(optic().at(0).set(source, 9)).toStrictEqual(new Row('totals', [9, 2, 3]))
    expect(optic().at(0).remove(source)).toStrictEqual(new Row('totals', [2, 3]))
  })

  test('an instance keeps its hidden fields, and no setter runs while it is copied', () => {
    class Guarded {
      get [Symbol.toStringTag]() {
        return 'Guarded'
      }
      set id(_) {
        throw new Error('the setter ran')
      }
    }
    const source = Object.defineProperty(Object.assign(new Guarded(), { n: 1 }), 'id', { value: 7 })
    const result = optic().prop('n').set(source, 2)
    expect([result.id, result.n, Object.keys(result)]).toEqual([7, 2, ['n']])
  })

  test('a Map that keeps its contents elsewhere is uncopyable, so that no write is lost', () => {
    class Facade extends Map {
      hidden = new Map()
      get size() {
        return this.hidden.size
      }
    }
    expect(() => optic().entry('a').set(new Facade(), 1)).toThrow(
      expect.objectContaining({ code: 'uncopyable' }),
    )
  })

  test('a platform object with hidden state is uncopyable', () => {
    for (const source of [new URL('file:///'), new ArrayBuffer(1), new Intl.Collator()]) {
      expect(() => optic().prop('a').set(source, 1)).toThrow(expect.objectContaining({ code: 'uncopyable' }))
    }
  })
})
