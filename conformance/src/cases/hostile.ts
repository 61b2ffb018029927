// Data that does not behave as a literal does.

import { exactly, identical, throwsCode } from '../assert.js'
import { ForeignMap, GuardedList, GuardedTable } from '../generators/data.js'
import type { Cases } from './case.js'

export const hostile: Cases = {
  'an object keeps what it inherits'(optic) {
    const defaults = { b: 2 }
    const source = { x: Object.assign(Object.create(defaults), { a: 1 }) }
    for (const key of ['a', 'b', 'c']) {
      const { x } = optic().prop('x').prop(key).set(source, 5)
      identical(Object.getPrototypeOf(x), defaults)
      exactly([x[key], defaults], [5, { b: 2 }])
    }
  },

  'copying calls no method that the data overrides'(optic) {
    const frozenSlice = Object.defineProperty([1, 2], 'slice', { value: () => Object.freeze([1, 2]) })
    for (const list of [frozenSlice, GuardedList.of(1, 2)]) {
      exactly([...optic().at(0).set(list, 5)], [5, 2])
      exactly([...optic().each().set(list, 5)], [5, 5])
      exactly([...optic().find(Boolean).remove(list)], [2])
    }
    const table = Object.setPrototypeOf(new Map([['a', 1]]), GuardedTable.prototype)
    exactly([...optic().entry('b').set(table, 2)].flat(), ['a', 1, 'b', 2])
    exactly([...optic().at('a').remove(table)], [])
  },

  "another library's map is read through its methods, and no write to it is lost"(optic) {
    const map = new ForeignMap([['a', 1]])
    exactly([optic().at('a').preview(map), optic().each().collect(map)], [1, [1]])
    identical(optic().at('a').set(map, 1), map)
    throwsCode('uncopyable', () => optic().at('a').set(map, 9))
    throwsCode('uncopyable', () => optic().entry('b').set(map, 9))
    throwsCode('uncopyable', () => optic().each().remove(map))
  },

  'a negative number is a field to prop, and no index'(optic) {
    identical(
      optic()
        .prop(-1)
        .get(Object.assign([1, 2], { '-1': 'own' })),
      'own',
    )
    identical(optic().prop(-1).get([1, 2]), undefined)
  },

  'an error describes any data'(optic) {
    for (const text of [
      '{"constructor":{"name":{"toString":1}}}',
      '{"constructor":null}',
      '{"toString":1}',
    ]) {
      throwsCode('wrong-shape', () => optic().find(Boolean).preview(JSON.parse(text)))
    }
  },
}
