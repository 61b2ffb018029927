// A newcomer's mistake gets a few lines from the compiler, which say what to write.

import { beforeAll, describe, expect, test } from 'vitest'
import { compile, compilers } from './compile.js'

const PRELUDE = [
  `import { choose, findNode, merge, mergeDeep, move, nodes, optic, path, withPath } from 'refracto'`,
  `import { read, run, write } from 'refracto/state'`,
  `interface Todo { id: number; title: string; tags: { name: string }[] }`,
  `type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number }`,
  `interface State { todos: Todo[]; done?: Todo[]; font: { face: string }; byId: Record<number, { a: 1; b: 1 }> }`,
  `const root = optic<State>()`,
  `function* losing() { yield* write(optic<{ a: 1 }>(), { a: 1 }); return yield* read(optic<{ a: 1; b: 1 }>().prop('b')) }`,
]

const MISTAKES = [
  [`path(root, 'todos.title')`, '"todos*.title"', 1],
  [`path(root, 'todos.tags.name')`, '"todos*.tags*.name"', 1],
  [`path(root, 'todos[$].tags.name', 1)`, '"todos[$].tags*.name"', 1],
  [`path(root, 'todos.titel')`, '"todos*.title"', 1],
  [`path(optic<Todo[]>(), 'title')`, '"*.title"', 1],
  [`path(root, 'todos[id=1234567890123456788]')`, "'1234567890123456788' in quotes", 1],
  [`path(root, 'byId.007')`, ".'007'", 1],
  [`path(root, 'byId.1e3')`, ".'1e3'", 1],
  [`path(root, ['todos', 0, 'titel'])`, 'titel is no key there', 2],
  [
    `void (<K extends keyof Todo>(k: K, v: Todo[K]) => path(root, 'todos[0][$]', k).set(v))`,
    'use prop(k)',
    1,
  ],
  [`void (<K extends keyof Todo>(k: K, v: Todo[K]) => path(root, ['todos', 0, k]).set(v))`, 'use prop(k)', 1],
  [`void (<T extends Todo>() => path(optic<T>(), 'title').set(''))`, 'use prop(k)', 1],
  [`path(root, 'todos*').find((todo) => todo.id === 1)`, 'the focus is no array', 5],
  [`path(root, 'done').find((todo) => todo.id === 1)`, 'call defined()', 5],
  [`path(root, 'done').each()`, 'call defined()', 1],
  [`path(root, 'font.face').each()`, 'the focus is no array, record, Map or Set', 1],
  [`root.modify(mergeDeep({ font: { fcae: 'x' } }))`, 'fcae is no field', 1],
  [`root.modify(mergeDeep({ byId: { 7: { a: 1 } } }))`, "'b' is missing", 5],
  [`optic<{ shape: Shape }>().modify(mergeDeep({ shape: { kind: 'square' } }))`, "'side' is missing", 4],
  [`mergeDeep({ font: { face: 'x' } })`, 'mergeDeep<State>(fields)', 1],
  [`optic<Shape>().modify(merge({ kind: 'square' }))`, 'all the fields of one', 4],
  [`optic<Todo>().modify(merge({ id: undefined }))`, 'a value of the wrong type', 3],
  [`optic<[number, string]>().modify(move(0, 1))`, 'places of this tuple have different types', 4],
  [`path(optic<unknown>(), 'info.title')`, 'narrow it with when(), or pass an array of keys', 1],
  [
    `nodes(path(root, 'todos*'), optic<Todo>().prop('tags').each())`,
    "missing the following properties from type 'Todo'",
    3,
  ],
  [
    `findNode(root.prop('todos'), optic<Todo>(), Boolean)`,
    "missing the following properties from type 'Todo[]'",
    3,
  ],
  [`choose(root.prop('font'), () => root.prop('todos'))`, "'face' is missing in type 'State'", 3],
  [`withPath(path(root, 'todos*.id')).set(0)`, '{ path: ["todos", number, "id"]; value: number; }', 1],
  [`optic<Shape>().variant('kind', 'circle', 'oval')`, '"circle"', 1],
  [`path(root, ['font', 'face'], { craete: true })`, '{ create: true }', 2],
  [`run(losing, { a: 1, b: 1 })`, 'write through prop()', 3],
]

describe.each(compilers)('TypeScript %s', (_, tsc) => {
  let errors
  beforeAll(() => {
    ;({ errors } = compile(tsc, [...PRELUDE, ...MISTAKES.map(([line]) => line)]))
  }, 120_000)

  test.each(MISTAKES.map((mistake, index) => [...mistake, index]))(
    '%s says %s',
    (_line, advice, lines, index) => {
      const error = errors.get(PRELUDE.length + index)
      expect(error).toContain(advice)
      expect(error.match(/error TS/g)).toHaveLength(1)
      expect(error.trim().split('\n').length).toBeLessThanOrEqual(lines)
      expect(error).not.toMatch(/only reads|todos\.[*[]/)
    },
  )

  test('has no other errors', () => {
    expect(errors.size).toBe(MISTAKES.length)
  })

  test("can name updates and paths of keys in a user's declaration file", () => {
    const compiled = compile(tsc, [
      ...PRELUDE,
      `export const updates = [merge({ kind: 'square', side: 1 }), move(0, 1)] as const`,
      `export const at = (keys: string[]) => [path(root, keys), path(root, ['todos', 0])] as const`,
      `export { losing }`,
    ])
    expect([...compiled.errors.values()]).toEqual([])
    expect(compiled.declarations).not.toMatch(/\bany\b|internal/)
  })
})
