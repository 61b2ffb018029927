// A State action may be written for less of the state than it is run on.

import { type Lens, merge, optic, path } from 'refracto'
import { type Action, read, type Replaces, run, update, type Uses, write, zoom } from 'refracto/state'
import { expectTypeOf } from 'vitest'

interface Shape<Row, Mode> {
  n: number
  mode: Mode
  row: Row
  maybe?: Row
  rows: Row[]
  byId: Record<string, Row>
  deep: { row: Row }
}

type Narrow = Shape<{ a: number }, string>
type Wide = Shape<{ a: number; b: number }, 'light' | 'dark'>

declare const state: Wide
const [narrow, wide] = [optic<Narrow>(), optic<Wide>()]
const [less, whole] = [{ a: 1 }, state.row]

function* reading<Step>(action: Generator<Step, unknown>) {
  yield* action
  return yield* read(wide.prop('row').prop('b'))
}

export function losing() {
  // @ts-expect-error b would be lost
  run(reading(write(narrow.prop('row'), { a: 1 })), state)
  // @ts-expect-error b would be lost
  run(reading(write(narrow.prop('maybe'), less)), state)
  // @ts-expect-error b would be lost
  run(reading(write(narrow.prop('maybe').defined(), less)), state)
  // @ts-expect-error b would be lost
  run(reading(write(path(narrow, 'deep.row'), less)), state)
  // @ts-expect-error b would be lost
  run(reading(write(narrow.prop('rows').each(), less)), state)
  // @ts-expect-error b would be lost
  run(reading(write(narrow.prop('rows'), [less])), state)
  // @ts-expect-error b would be lost
  run(reading(write(narrow.prop('byId').entry('k'), less)), state)
  // @ts-expect-error b would be lost
  run(reading(write(narrow.pick('row'), { row: less })), state)
  // @ts-expect-error b would be lost
  run(reading(zoom(narrow.prop('row'), write(optic<{ a: number }>(), less))), state)
  // @ts-expect-error b would be lost
  run(reading(zoom(narrow.prop('deep'), write(optic<Narrow['deep']>().prop('row'), less))), state)
  // @ts-expect-error b would be lost
  zoom(optic<[Wide]>().prop(0), write(narrow.prop('row'), less))
  const zoomed = zoom(narrow.prop('row'), function* () {
    yield* write(optic<{ a: number }>(), less)
  })
  // @ts-expect-error b would be lost
  run(reading(zoomed), state)
  // @ts-expect-error there is no such mode
  run(reading(write(narrow.prop('mode'), 'dim')), state)
  // @ts-expect-error there is no such field
  write(narrow.prop('row'), { a: 1, c: 1 })
}

function* part(): Action<Narrow, never, void> {
  yield* write(narrow.prop('n'), 1)
}

function* keeping(annotated: Lens<Narrow, number>) {
  yield* write(narrow.prop('row').prop('a'), 1)
  yield* write(narrow.prop('row'), whole)
  yield* write(narrow.prop('maybe'), undefined)
  yield* write(narrow.prop('maybe').orElse(whole).prop('a'), 1)
  yield* write(narrow.prop('mode'), 'dark')
  yield* write(narrow.prop('rows'), [])
  yield* write(path(narrow, 'rows*.a'), 1)
  yield* write(narrow.prop('byId').entry('k'), undefined)
  yield* write(narrow.pick('n'), { n: 1 })
  yield* write(annotated, 1)
  yield* write<Narrow, number>(narrow.prop('n'), 1)
  yield* update(narrow.prop('row'), merge({ a: 1 }))
  yield* zoom(narrow.prop('row'), update(optic<{ a: number }>(), merge({ a: 1 })))
  yield* zoom(narrow.prop('row'), write(optic<{ a: number }>().prop('a'), 1))
  yield* part()
}

export function* annotatedAction(): Action<Wide, never, void> {
  expectTypeOf(run(reading(keeping(narrow.prop('n'))), state).value).toEqualTypeOf<number>()
  yield* keeping(narrow.prop('n'))
  // @ts-expect-error b would be lost
  yield* write(narrow.prop('row'), less)
}

export function* spelt(): Generator<Uses<Narrow>, void> {
  let step = write(narrow.prop('n'), 1)
  yield* step
  step = update(narrow.prop('n'), (n) => n + 1)
  yield* step
  step = write(narrow.prop('row'), less)
  yield* step
}

export function* speltWhole(): Generator<Replaces<Wide>, void> {
  const steps = [write(wide, state)]
  steps.push(update(wide, merge({ n: 1 })))
  for (const step of steps) yield* step
}

export function* generic<T extends Narrow, K extends keyof T, A>(
  source: T,
  key: K,
  value: T[K],
  lens: Lens<T, A>,
): Action<T, never, void> {
  yield* write(optic<T>().prop(key), value)
  yield* write(lens, lens.get(source))
  yield* write(narrow.prop('n'), 1)
  run(write(optic<T>().prop(key), value), source)
  run(write(lens, lens.get(source)), source)
  zoom(optic<[T]>().prop(0), write(optic<T>().prop(key), value))
  zoom(optic<[T]>().prop(0), write(narrow.prop('n'), 1))
}

export function* inMaps() {
  yield* write(optic<Map<string, typeof less>>().at('k'), less)
  yield* read(optic<Map<string, typeof whole>>().entry('k'))
}

// @ts-expect-error b would be lost
run(inMaps, new Map<string, typeof whole>())
