import { expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'
import { check, path } from './index.js'

const [[, optic]] = engines

test("a field of an array's elements gets advice to add a star", () => {
  const source = { todos: [{ title: 'a' }] }
  expect(() => check(path(optic(), 'todos.title'), source)).toThrow('put * or [0] before it')
  expect(() => check(path(optic(), 'todos.lenght'), source)).toThrow('Did you mean "length"?')
})
