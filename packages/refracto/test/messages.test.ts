// An error names the path, the step, the element and the cure, in the same words on every engine and in every tier.

import * as all from '@refracto/functions'
import { check, path } from '@refracto/path'
import * as Immutable from 'immutable'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'

const { add, append, batch, branch, insertAt, json, locate, merge, mergeDeep, modifyAsync, modifyWithPath } =
  all
const { move, multiply, prepend, required, subtract, toggle, traverse } = all

const identity = { of: (value) => value, map: (value, f) => f(value), map2: (a, b, f) => f(a, b) }
const MISSING = 'If it may be missing, use defined() or orElse().'

function errorOf(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  return expect.unreachable()
}

const messageOf = (action) => errorOf(action).message

const table = { rows: [{ cells: [{ text: 'a' }] }, {}, { cells: [] }, {}] }
const NO_CELLS = `In "rows*.cells*.text", step "*" after "rows*.cells" needs a container, but found undefined at rows[1].cells. ${MISSING}`

describe.each(engines)('on %s', (_, optic) => {
  const o = optic()
  const text = path(o, 'rows*.cells*.text')

  test.each([
    ['collect', () => text.collect(table)],
    ['reduce', () => text.reduce(table, String, '')],
    ['set', () => text.set(table, '')],
    ['modify', () => text.modify(String)(table)],
    ['remove', () => text.remove(table)],
    ['preview', () => text.preview({ rows: [{ cells: [] }, {}] })],
    ['matches', () => text.matches({ rows: [{ cells: [] }, {}] })],
    ['check', () => check(text, { rows: [table.rows[0], { cells: undefined }] })],
    ['locate', () => locate(text, table)],
    ['modifyWithPath', () => modifyWithPath(text, table, String)],
    ['traverse', () => traverse(text, identity, table, String)],
    ['branch', () => branch(o.prop('title'), text).collect(table)],
    ['batch', () => batch(path(o, 'rows*.n').set(1), text.set(''), text.set('b'))(table)],
    ['a mixed batch', () => batch((source) => source, o.prop('n').set(1), text.set(''))(table)],
  ])('%s says which * and which row', (__, action) => {
    expect(errorOf(action)).toMatchObject({ name: 'OpticError', code: 'wrong-shape', message: NO_CELLS })
  })

  test('the words stay as the optic grows hot', () => {
    const total = path(o, 'cart.total')
    const messages = () =>
      [() => text.set(table, ''), () => total.modify({ cart: {} }, add(1))].map(messageOf)
    const cold = messages()
    for (let round = 0; round < 1200; round++) {
      text.set({ rows: [table.rows[0]] }, '')
      total.modify({ cart: { total: 1 } }, add(1))
    }
    expect(messages()).toEqual(cold)
  })

  test.each([
    [() => text.collect({}), 'step "*" after "rows" needs a container, but found undefined. If'],
    [() => o.each().each().collect(1), 'step "*" at the start needs'],
    [() => path(o, 'next.next.n').get({}), 'step ".next" after "next" needs'],
    [() => path(o, 'm[0][0]').set({ m: [5] }, 1), 'step "[0]" after "m[0]" needs'],
    [() => path(o, '*.n').collect({ pear: { n: 1 }, 'a b': 5 }), "the number 5 at ['a b']."],
    [() => path(o, '*.n').collect(new Map([[7, null]])), 'null at [7].'],
    [() => path(o, 'rows[id=2].l*.n').collect({ rows: [{ id: 2, l: [{}, 1] }] }), 'at rows[id=2].l[1].'],
    [() => path(o, '[1..2].n').collect([1, {}, 1]), 'at [2].'],
    [() => json(o.each()).prop('a').each().collect(['{"a":[]}', '{}']), 'at [1].<json>.a.'],
    [() => required(o.at(0).at(0)).get([[]]), 'step "[0]" after "[0]" needs'],
    [() => path(o, '*.n').set([{}, new Date(0)], 1), 'an object (Date) at [1].'],
  ])('%s says where', (action, words) => {
    expect(action).toThrow(words)
  })

  test('no callback is called again for a message', () => {
    const calls = []
    const noting = (name, f) => (value) => calls.push(name) && f(value)
    const open = o.prop('rows').each(noting('test', (row) => row !== table.rows[1]))
    expect(() => path(open, 'cells*').modify(table, noting('f', String))).toThrow(
      'at rows[1].cells or rows[3].cells.',
    )
    expect(calls).toEqual(['test', 'f', 'test', 'test', 'test'])
    const viewed = o.each().lens(
      noting('get', (n) => n),
      (__, n) => n,
    )
    expect(() => viewed.modify([1, 'x'], add(1))).toThrow(
      'In "*.<lens>", add needs a number, but found the string "x".',
    )
    expect(calls.slice(5)).toEqual(['get', 'get'])
  })

  test.each([
    ['add', add(1), 'a number'],
    ['subtract', subtract(1), 'a number'],
    ['multiply', multiply(2), 'a number'],
    ['toggle', toggle, 'true or false'],
    ['append', append(1), 'an array'],
    ['prepend', prepend(1), 'an array'],
    ['insertAt', insertAt(0, 1), 'an array'],
    ['move', move(0, 1), 'an array'],
    ['merge', merge({ a: 1 }), 'an object'],
    ['mergeDeep', mergeDeep({ a: 1 }), 'an object'],
  ])('%s names the path', async (name, update, expected) => {
    const [total, source] = [path(o, 'cart.total'), { cart: {} }]
    const message = `In "cart.total", ${name} needs ${expected}, but found undefined. ${MISSING}`
    const actions = [
      () => total.modify(source, update),
      () => total.modify(update)(source),
      () => modifyWithPath(total, source, update),
      () => traverse(total, identity, source, update),
      () =>
        batch(
          path(o, 'cart.n').modify(String),
          total.modify(update),
          path(o, 'cart.m').modify(update),
        )(source),
      () => batch(o.prop('cart').set({}), total.modify(update))({}),
    ]
    expect(actions.map(messageOf)).toEqual(actions.map(() => message))
    await expect(modifyAsync(total, source, update)).rejects.toThrow(message)
  })

  test('a small update names the element too', () => {
    expect(() => path(o, 'rows*.n').modify({ rows: [{ n: 1 }, { n: '2' }] }, add(1))).toThrow(
      'In "rows*.n", add needs a number, but found the string "2" at rows[1].n.',
    )
    expect(() => o.each().modify([[1, 2], [1]], move(0, 1))).toThrow('an array of 1 at [1].')
    const both = batch(o.prop('a').modify(toggle), o.prop('b').modify(toggle))
    expect(() => both({ a: true })).toThrow('In "b", toggle')
  })

  test('a batch names no row that an earlier write may have moved', () => {
    const shifted = batch(o.prop('rows').modify(prepend({ cells: [] })), text.set(''))
    expect(messageOf(() => shifted(table))).not.toContain('rows[1]')
  })

  test("what a user's callback throws stays as it is", () => {
    for (const fail of [add(1), text.collect, o.prop('a').get]) {
      let thrown
      const callback = () => {
        thrown = errorOf(() => fail(undefined))
        throw thrown
      }
      const error = errorOf(() => o.each().modify([undefined], callback))
      expect(error).toBe(thrown)
      expect(error.message).toBe(messageOf(() => fail(undefined)))
    }
  })

  test('arguments in the wrong order, or a value in place of a function, are named', () => {
    const [n, state] = [o.prop('n'), { n: 1 }]
    const swapped = errorOf(() => n.prop('m').modify(add(1), state))
    expect(swapped.code).toBe('wrong-shape')
    expect(swapped.message).toContain('The source comes first: modify(source, f).')
    expect(() => n.set(2, state)).toThrow('The source comes first: set(source, value).')
    expect(() => n.modify(add(1), state)).toThrow('The source comes first: modify(source, f).')
    for (const misuse of [
      () => n.modify(state, 2),
      () => n.modify(2)(state),
      () => o.each().modify([1], 2),
    ]) {
      expect(misuse).toThrow(TypeError)
      expect(misuse).toThrow(
        'modify needs a function, but was given the number 2. Call modify(source, f), or to store a value, set.',
      )
    }
    expect(() => o.find(Boolean).preview(append([1], 2))).toThrow('If it is an update, give it to modify()')
    expect(o.at('absent').modify(state, undefined)).toBe(state)
    expect(() => n.modify(state, (value) => value())).toThrow('value is not a function')
  })

  test('a collection is not called an object that is no object', () => {
    const [map, persistent] = [new Map([['a', 1]]), Immutable.Map({ a: 1 })]
    const onMap = 'needs a record of fields, but found a collection (Map). Use at() or entry() for a key'
    for (const action of [
      () => o.prop('a').get(map),
      () => o.prop('size').set(map, 2),
      () => o.pick('a').get(map),
      () => all.omit(o, 'a').get(map),
      () => merge({ a: 2 })(map),
    ])
      expect(action).toThrow(onMap)
    expect(() => o.prop('a').get(new Set())).toThrow('Use member()')
    expect(() => o.prop('r').modify({ r: persistent }, merge({ a: 2 }))).toThrow(
      'In "r", merge needs a record of fields, but found a collection (Map). Read it with at() or each(), and replace',
    )
    expect(() => o.at({}).preview({})).toThrow('needs a Map keyed by an object')
  })

  test('an Immutable.js List is read by key and by each, and is no array', () => {
    const list = Immutable.List([{ id: 1 }, { id: 2 }])
    const readers = [o.at(1), o.at(-1), o.entry(1), o.each(({ id }) => id === 2), path(o, '[1]')]
    expect(readers.map((reader) => reader.preview(list))).toEqual(readers.map(() => ({ id: 2 })))
    const needArrays = [all.filter(o, Boolean), all.slice(o, 0), all.findOrElse(o, Boolean, 0)]
    for (const reader of needArrays)
      expect(() => reader.preview(list)).toThrow(
        'needs an array, but found a collection (List). Read it with at() or each()',
      )
  })
})
