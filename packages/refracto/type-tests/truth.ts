// Programs that would go wrong do not compile, and those that would not, do.

import { merge, optic, path } from 'refracto'
import { castDraft, current, draft, produce } from 'refracto/draft'
import { read, run, update, write, zoom } from 'refracto/state'
import { expectTypeOf } from 'vitest'
import { type Enemy, type Game, game, type Json, type Player } from './data.js'

export function merging(patch: Partial<Player>, maybe: number | undefined) {
  const counter = optic<{ n: number; note: string | undefined }>()
  // @ts-expect-error n is required
  counter.modify(merge({ n: undefined }))
  // @ts-expect-error n is required
  counter.modify(merge({ n: maybe }))
  counter.modify(merge({ note: undefined }))
  optic<Player>().modify(merge(patch))
  optic<Player>().modify(merge<Player>({ ammo: 1 }))
  optic<{ f: (n: number) => string; pair: [1, 2] }>().modify(merge({ f: (n) => n.toFixed(), pair: [1, 2] }))
}

export const mergingInto = <T extends { n: number }>(patch: Partial<T>) => optic<T>().modify(merge(patch))

export function fieldsOfPrimitives() {
  // @ts-expect-error a string has no fields
  optic<{ name: string }>().prop('name').prop('length')
  // @ts-expect-error it may be a string
  optic<string | string[]>().prop('length')
  // @ts-expect-error a string has no fields
  optic<string>().pick('length')
  optic<string[]>().prop('length')
}

export function wholeStates() {
  const both = { a: 1, b: 2 }
  function* narrowing() {
    yield* write(optic<{ a: number }>(), { a: 1 })
    return yield* read(optic<{ b: number }>().prop('b'))
  }
  function* updating() {
    yield* update(optic<{ a: number }>().when(Boolean), ({ a }) => ({ a }))
    return yield* read(optic<{ b: number }>().prop('b'))
  }
  function* keeping() {
    yield* write(optic<{ a: number }>().prop('a'), 1)
    yield* write(optic<typeof both>(), both)
    return yield* read(optic<{ b: number }>().prop('b'))
  }
  // @ts-expect-error b would be lost
  run(narrowing, both)
  // @ts-expect-error b would be lost
  run(updating(), both)
  // @ts-expect-error b would be lost
  zoom(optic<[typeof both]>().prop(0), write(optic<{ a: number }>(), { a: 1 }))
  run(keeping, both)
  zoom(optic<[typeof both]>().prop(0), keeping)
}

export const replacing = <T extends object>(state: T) => zoom(optic<[T]>().prop(0), write(optic<T>(), state))

enum Side {
  Left = 'left',
  Right = 'right',
}

export function enums(
  sides: Record<Side, number>,
  hands: ({ side: Side.Left; n: number } | { side: Side.Right })[],
) {
  expectTypeOf(path(optic<typeof sides>(), 'left').get(sides)).toEqualTypeOf<number>()
  expectTypeOf(path(optic<typeof sides>(), "['left']").collect(sides)).toEqualTypeOf<number[]>()
  expectTypeOf(path(optic<typeof hands>(), "*.as(side='left').n").collect(hands)).toEqualTypeOf<number[]>()
  expectTypeOf(path(optic<typeof hands>(), "[side='left'].n").collect(hands)).toEqualTypeOf<number[]>()
  // @ts-expect-error no such member
  path(optic<typeof sides>(), 'up')
}

export function restElements(row: [string, ...{ n: number }[]]) {
  expectTypeOf(path(optic<typeof row>(), '[1].n').collect(row)).toEqualTypeOf<number[]>()
  // @ts-expect-error only the first is a string
  optic<typeof row>().at(1).set(row, 'text')
}

export function findingById() {
  const found = path(optic<Game>(), 'enemies[health=$]', 1)
  expectTypeOf(found.preview(game)).toEqualTypeOf<Enemy | undefined>()
  found.remove(game)
  path(optic<Json>(), "['rows'][id=$]", 1)
  // @ts-expect-error the wrong value
  path(optic<Game>(), 'enemies[health=$]', 'one')
  // @ts-expect-error no value
  path(optic<Game>(), 'enemies[health=$]')
  // @ts-expect-error no hole
  path(optic<Game>(), 'level.player', 1)
}

interface Tagged {
  readonly tags: readonly string[]
}

export function drafts(tagged: Tagged, element: HTMLElement) {
  draft<{
    list: readonly Tagged[]
    byId: Map<string, Tagged>
    all: Set<Tagged>
    one: Tagged
    element: HTMLElement
  }>((d) => {
    d.list.push(tagged)
    d.list.splice(0, 1, tagged)
    d.list[0]?.tags.push('new')
    d.list = d.list.filter(({ tags }) => tags.length)
    d.byId.set('a', tagged)
    d.byId = new Map()
    d.all.add(tagged)
    d.one = castDraft(tagged)
    d.element = element
    // @ts-expect-error still typed
    d.list.push(1)
  })
}

export function producing() {
  expectTypeOf(produce(game, (d) => void d.level.player.items.push('rope'))).toEqualTypeOf<Game>()
  expectTypeOf(produce(game, (d) => ({ ...current(d), enemies: [] }))).toEqualTypeOf<Game>()
  const reducer = produce((d: Game, amount: number) => {
    d.scores.a = amount
  })
  expectTypeOf(reducer(game, 1)).toExtend<Game>()
  const withInitial = produce((d, amount: number) => void (d.n += amount), { n: 0 })
  expectTypeOf(withInitial(undefined, 1)).toEqualTypeOf<{ n: number }>()
  // @ts-expect-error no such state
  produce(game, () => 1)
}
