import { expect, test } from 'vitest'
import { compile, compilers } from './compile.js'

const START = [
  `import { optic, path } from 'refracto'`,
  `import { focus, type Store } from 'refracto/store'`,
  `interface Data { rows: { id: number }[] }`,
  `declare const store: Store<Data>, wide: Store<Data & { reset(): void }>`,
  `const root = optic<Data>()`,
  `export const row = focus(wide, root.prop('rows').at(0))`,
  `export const id = focus(row, optic<{ id: number }>().prop('id'))`,
  `export const inside = <S,>(outer: Store<S>) => focus(focus(outer, optic<S>()), optic<S>())`,
  `export const { getState, setState, subscribe } = focus(store, root)`,
]

const MISTAKES = [
  [`focus(store, root.prop('rows').each())`, 'use collector(optic)'],
  [`focus(wide, path(root, 'rows*.id'))`, 'use collector(optic)'],
  [`focus(row, optic<{ id: number }>().each())`, 'use collector(optic)'],
  [`focus(store, root.fold(Object.keys))`, 'use collector(optic)'],
  [`focus(store, root.getter(String))`, 'only reads'],
  [`focus(store, optic<{ other: 1 }>().prop('other'))`, 'the optic is for another type'],
  [`focus(wide, root)`, 'pick the fields'],
]

test.each(compilers)('TypeScript %s says in a few lines why an optic makes no store', (_, tsc) => {
  const { errors, declarations } = compile(tsc, [...START, ...MISTAKES.map(([line]) => line)])
  expect([...errors.keys()]).toEqual(MISTAKES.map((__, index) => START.length + index))
  for (const [index, [, advice]] of MISTAKES.entries()) {
    const error = errors.get(START.length + index)
    expect(error).toContain(advice)
    expect(error.trim().split('\n').length).toBeLessThanOrEqual(4)
  }
  expect(declarations).toContain('FocusedStore<number, number | undefined')
  expect(declarations).not.toMatch(/\bany\b|internal/)
})
