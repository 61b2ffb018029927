// Tuples, picks and states keep the shapes that their types promise.

import { append, insertAt, move, optic, prepend, transform } from 'refracto'
import { type Action, read, run, tell, update, type Uses, write, zoom } from 'refracto/state'
import { expectTypeOf } from 'vitest'

export function tuples() {
  const row = optic<readonly [string, ...number[]]>()
  optic<[number, number, number?]>().modify(move(0, 1))
  optic<(number | string)[]>().modify(move(0, 1))
  optic<[number, ...number[]]>().modify(insertAt(0, 1))
  optic<[...number[], string]>().modify(prepend(1))
  row.modify(append(1))
  // @ts-expect-error a string would be first
  optic<[number, string]>().modify(move(0, 1))
  // @ts-expect-error a string would be first
  optic<[number?, string?]>().modify(move(0, 1))
  // @ts-expect-error a number would be last
  optic<[...number[], string]>().modify(move(0, -1))
  // @ts-expect-error a number would be first
  row.modify(move(0, 1))
  // @ts-expect-error a number would be first
  row.modify(prepend(1))
  // @ts-expect-error a number would be first
  row.modify(insertAt(0, 1))
  // @ts-expect-error only the first is a string
  row.modify(append('a'))
}

export function genericLists<T, List extends readonly { id: number }[]>(one: T, list: List): [T, List] {
  optic<T[]>().modify(move(0, 1))
  optic<[T, T]>().modify(move(0, 1))
  optic<[T, ...T[]]>().modify(append(one))
  optic<List>().find(({ id }) => id)
  optic<List | null>().defined().each()
  return [one, move(0, 1)(list)]
}

// oxlint-disable-next-line typescript/no-explicit-any
export const untypedRows = <List extends any[]>() => optic<List>().find((row) => row.id)

export function picks(maybe: { a?: string }) {
  const source = { a: 1, c: true }
  const picked = optic<typeof source>().pick('a')
  expectTypeOf(transform(picked, source, ({ a }) => ({ a: `${a}`, b: 2 }))).toEqualTypeOf<{
    a: string
    c: boolean
  }>()
  expectTypeOf(transform(picked, source, ({ a }) => ({ a, c: 'dropped' }))).toEqualTypeOf<typeof source>()
  expectTypeOf(transform(picked, source, () => maybe)).toEqualTypeOf<{ a?: string; c: boolean }>()
  const scores = transform(optic<Record<string, number>>().pick('a'), {}, () => ({ a: '', b: true }))
  expectTypeOf(scores).toEqualTypeOf<{ [name: string]: number | string }>()
  // @ts-expect-error a pick takes an object
  transform(picked, source, () => 1)
}

const both = { a: 1, b: 2 }
const [narrow, wide] = [optic<{ a: number }>(), optic<typeof both>()]

function* part(): Action<{ a: number }, never, void> {
  yield* write(narrow.prop('a'), 1)
}

export function* annotated(): Action<typeof both, number, void> {
  yield* write(wide, both)
  yield* part()
  yield* tell(1)
  // @ts-expect-error b would be lost
  yield* write(narrow, { a: 1 })
}

export function* spelt(): Generator<Uses<typeof both>, void> {
  yield* write(wide, both)
}

export function states() {
  function* readingAfter() {
    yield* write(narrow, { a: 1 })
    return yield* read(wide.prop('b'))
  }
  function* readingBefore() {
    yield* read(wide.prop('b'))
    yield* update(narrow, ({ a }) => ({ a }))
  }
  function* zooming() {
    yield* zoom(narrow, write(narrow, { a: 1 }))
    return yield* read(wide.prop('b'))
  }
  function* keeping() {
    yield* part()
    yield* zoom(narrow, part)
    yield* annotated()
  }
  // @ts-expect-error b would be lost
  run(readingAfter, both)
  // @ts-expect-error b would be lost
  run(readingBefore(), both)
  // @ts-expect-error b would be lost
  run(zooming, both)
  // @ts-expect-error b would be lost
  zoom(optic<[typeof both]>().prop(0), readingAfter)
  expectTypeOf(run(keeping, both).state.b).toEqualTypeOf<number>()
}

export function genericStates<T extends { a: number }, Step extends Uses<T>>(
  state: T,
  action: Generator<Step, T>,
) {
  run(write(optic<T>(), state), state)
  zoom(optic<[T]>().prop(0), action)
  // @ts-expect-error a T may have more
  zoom(optic<[T]>().prop(0), write(narrow, state))
}
