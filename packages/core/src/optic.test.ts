import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'
import { OpticError } from './errors.js'

const code = (name) => expect.objectContaining({ name: 'OpticError', code: name })

describe.each(engines)('on %s', (_, optic) => {
  test("Node's console shows an optic's kind and path, and none of its insides", () => {
    expect(inspect({ rows: optic().prop('rows').at(0) })).toBe('{ rows: Optic [optional rows[0]] }')
  })

  test('an operation keeps its identity however often it is used, and shows as no field', () => {
    for (const chain of [optic().at(0), Object.freeze(optic().at(0))]) {
      const all = Array.from({ length: 200 }, () => [chain.set, chain.preview]).flat()
      expect([new Set(all).size, Object.keys(chain)]).toEqual([2, []])
    }
  })

  test('an optic prints as its path', () => {
    const f = (value) => value
    expect(String(optic())).toBe('')
    expect(String(optic().prop('level').prop('größe').prop("it's").prop(0))).toBe("level.größe.'it\\'s'.'0'")
    expect(String(optic().each().at(-1).at('k').defined().variant('kind', 'a'))).toBe(
      "*[-1]['k']?.as(kind='a')",
    )
    expect(String(optic().when(f).each(f).entry('k').at({}).lens(f, f, 'mine').iso(f, f))).toBe(
      '<when>.<each>.<entry>.<at>.<mine>.<iso>',
    )
  })

  test('an operation that the kind lacks throws when it is called, and says what to use', () => {
    const { get } = optic().prop('list').each()
    expect(() => get({ list: [] })).toThrow('The traversal "list*" has no get: use preview or collect.')
    expect(() => optic().getter(String).set(1)).toThrow(code('wrong-kind'))
    expect(() => optic().setter(String).getter(String)).toThrow(code('wrong-kind'))
  })

  test('an operation keeps its identity, and an optic of fields and traversals is built once', () => {
    const names = () => optic().prop('users').each().defined().prop('name')
    expect(names()).toBe(names())
    expect(names().set).toBe(names().set)
  })

  test('optics of different engines compose, and the left one runs', () => {
    for (const [, other] of engines) {
      const both = optic().prop('a').compose(other().each().prop('b'))
      expect([both.engine, both.set({ a: [{ b: 1 }] }, 2)]).toEqual([optic().engine, { a: [{ b: 2 }] }])
    }
  })

  test("a step's functions are called with no `this`", () => {
    const selves = []
    function spy(value) {
      selves.push(this)
      return value
    }
    const through = optic().when(spy).lens(spy, spy).traversal(spy, spy).each(spy).find(spy)
    through.collect([[[1]]])
    through
      .setter((value, f) => spy(f(value)))
      .modify([[[1]]], function () {
        return spy.call(this, 2)
      })
    expect(new Set(selves)).toEqual(new Set([undefined]))
  })

  test('a frozen optic works', () => {
    expect(Object.freeze(optic().at(0)).set([1], 2)).toEqual([2])
  })

  test('what is no key, or no optic, is refused', () => {
    expect(() => optic().prop(['a'])).toThrow('prop needs a key, but found an array of 1.')
    expect(() => optic().compose(null)).toThrow('needs an optic, but found null.')
  })

  test('an error is an OpticError, and names the whole path even when removing', () => {
    const remove = () => optic().prop('a').prop('b').at(0).remove({ a: 5 })
    expect(remove).toThrow(OpticError)
    expect(remove).toThrow('In "a.b[0]", step ".b" needs an object, but found the number 5.')
  })
})
