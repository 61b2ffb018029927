// Paths that are arrays of keys, and numbers in paths.

import { locate, optic, type Optional, path, transform, type Traversal } from 'refracto'
import { expectTypeOf } from 'vitest'
import { type Game, game, type Json } from './data.js'

interface State {
  rows: { title: string; owner?: { name: string } | null }[]
  pair: [number, string]
  codes: { '200': 'ok'; 404: 'lost'; '9007199254740993': 'long' }
  byNumber: Record<number, 1>
  byText: Record<string, 2>
  map: Map<number, 3>
  byBigint: Map<bigint, 4>
  byObject: Map<{ id: number }, 5>
  set: Set<string>
  shape: { kind: 'circle'; radius: number } | { kind: 'square' }
}

declare const state: State
const root = optic<State>()

export function tuples(index: number, name: string, key: { id: number }) {
  expectTypeOf(path(root, ['rows', 0, 'title'])).toExtend<Optional<State, string>>()
  expectTypeOf(path(root, ['rows', '0', 'owner', 'name']).collect(state)).toEqualTypeOf<string[]>()
  expectTypeOf(path(root, ['rows', index, 'title']).collect(state)).toEqualTypeOf<string[]>()
  expectTypeOf(path(root, ['rows', 0, name]).collect(state)).toEqualTypeOf<unknown[]>()
  expectTypeOf(path(root, ['rows', 'length']).collect(state)).toEqualTypeOf<number[]>()
  expectTypeOf(path(root, ['pair', '1']).collect(state)).toEqualTypeOf<string[]>()
  expectTypeOf(path(root, ['codes', 200]).collect(state)).toEqualTypeOf<'ok'[]>()
  expectTypeOf(path(root, ['codes', '404']).collect(state)).toEqualTypeOf<'lost'[]>()
  expectTypeOf(path(root, ['byNumber', '7']).collect(state)).toEqualTypeOf<1[]>()
  expectTypeOf(path(root, ['byText', name]).collect(state)).toEqualTypeOf<2[]>()
  expectTypeOf(path(root, ['map', 1]).collect(state)).toEqualTypeOf<3[]>()
  expectTypeOf(path(root, ['byObject', key]).collect(state)).toEqualTypeOf<5[]>()
  expectTypeOf(path(root, ['set', 'a']).collect(state)).toEqualTypeOf<string[]>()
  expectTypeOf(path(root, ['shape', 'radius']).collect(state)).toEqualTypeOf<number[]>()
  expectTypeOf(path(root, []).collect(state)).toEqualTypeOf<State[]>()
  expectTypeOf(path(optic<Json>(), ['a', 0]).collect(null)).toExtend<Json[]>()
  path(root, ['rows', 0]).remove(state)
  const changed = transform(path(optic<{ a: number[] }>(), ['a', '0']), { a: [1] }, String)
  expectTypeOf(changed).toEqualTypeOf<{ a: (number | string)[] }>()
  // @ts-expect-error no such field
  path(root, ['rows', 0, 'titel'])
  // @ts-expect-error no index
  path(root, ['rows', 'title'])
  // @ts-expect-error to a Map, 1 and '1' differ
  path(root, ['map', '1'])
  // @ts-expect-error the wrong value
  path(root, ['rows', 0, 'title']).set(1)
  // @ts-expect-error it may miss
  path(root, ['pair']).get(state)
  // @ts-expect-error keys have no holes
  path(root, ['rows'], 0)
}

export function arrays(names: string[], either: string | string[]) {
  expectTypeOf(path(root, names)).toEqualTypeOf<Optional<State, unknown>>()
  expectTypeOf(path(root, ['rows', ...names])).toEqualTypeOf<Optional<State, unknown>>()
  expectTypeOf(path(root, either)).toEqualTypeOf<Traversal<State, unknown>>()
  for (const found of locate(optic<Game>().each(), game))
    expectTypeOf(path(optic<Game>(), found.path).set(game, found.value)).toEqualTypeOf<Game>()
}

export const setIn = <T>(source: T, keys: readonly PropertyKey[]): T => path(optic<T>(), keys).set(source, 1)

export const insideGenerics = <T>(value: T) => [
  path(optic<{ rows: T[] }>(), 'rows*').set(value),
  path(optic<{ box: { value: T } }>(), 'box.value').set(value),
]

export function numbers() {
  expectTypeOf(path(root, 'codes.200').collect(state)).toEqualTypeOf<'ok'[]>()
  expectTypeOf(path(root, 'codes[200]').collect(state)).toEqualTypeOf<'ok'[]>()
  expectTypeOf(path(root, "codes['404']").collect(state)).toEqualTypeOf<'lost'[]>()
  expectTypeOf(path(root, 'codes[$]', 200).collect(state)).toEqualTypeOf<'ok'[]>()
  expectTypeOf(path(root, 'codes.9007199254740993').collect(state)).toEqualTypeOf<'long'[]>()
  expectTypeOf(path(root, 'byNumber.9007199254740993').collect(state)).toEqualTypeOf<1[]>()
  expectTypeOf(path(root, 'byBigint.9007199254740993').collect(state)).toEqualTypeOf<4[]>()
  path(optic<{ id: number }[]>(), '[id=9007199254740992]')
  path(optic<{ id: number }[]>(), '[id=-1500000000000000000000000]')
  // @ts-expect-error no such key
  path(root, 'codes.201')
  // @ts-expect-error no such key
  path(root, 'codes.9007199254740992')
  // @ts-expect-error to a Map, 1 and '1' differ
  path(root, "map['1']")
  // @ts-expect-error it loses digits
  path(optic<{ id: number }[]>(), '[id=9007199254740993]')
  // @ts-expect-error it loses digits
  path(optic<{ id: number }>(), '.as(id=1500000000000000000000001)')
}
