import {
  add,
  branch,
  deep,
  entries,
  filter,
  findOrElse,
  firstOf,
  type Getter,
  insertAt,
  inverse,
  type Iso,
  json,
  keys,
  type Lens,
  matching,
  member,
  mergeDeep,
  move,
  omit,
  optic,
  type Optional,
  partsOf,
  required,
  slice,
  split,
  toggle,
  transform,
  type Traversal,
  withDefault,
} from 'refracto'
import { expectTypeOf } from 'vitest'
import { type Enemy, type Game, game, type Player } from './data.js'

const root = optic<Game>()
const [enemies, scores] = [root.prop('enemies'), root.prop('scores')]
const player = root.prop('level').prop('player')
const name = player.prop('name')
const isText = (value: unknown): value is string => typeof value === 'string'

export function kinds() {
  expectTypeOf(omit(player, 'items', 'ammo', 'health').get(game)).toEqualTypeOf<{
    readonly name: string
    readonly title?: string
  }>()
  expectTypeOf(filter(enemies, (enemy) => enemy.health)).toExtend<Lens<Game, Enemy[]>>()
  expectTypeOf(filter(optic<(string | number)[]>(), isText).get([])).toEqualTypeOf<string[]>()
  expectTypeOf(slice(player.prop('items'), 1)).toExtend<Lens<Game, string[]>>()
  expectTypeOf(partsOf(enemies.each())).toExtend<Lens<Game, Enemy[]>>()
  expectTypeOf(partsOf(name.getter(String))).toExtend<Getter<Game, string[]>>()
  expectTypeOf(findOrElse(enemies, (enemy) => enemy.health, { health: 1, target: null })).toExtend<
    Lens<Game, Enemy>
  >()
  expectTypeOf(withDefault(scores.entry('a'), 0)).toExtend<Lens<Game, number>>()
  expectTypeOf(withDefault(optic<string | null | undefined>(), '').get(null)).toEqualTypeOf<string>()
  expectTypeOf(member(root.prop('tags'), 'a')).toExtend<Lens<Game, boolean>>()
  expectTypeOf(keys(root.prop('owners'))).toExtend<Traversal<Game, number>>()
  expectTypeOf(entries(scores).collect(game)).toEqualTypeOf<[string, number][]>()
  expectTypeOf(deep(root, isText)).toExtend<Traversal<Game, string>>()
  expectTypeOf(branch(name, player.prop('items').each())).toExtend<Traversal<Game, string>>()
  expectTypeOf(firstOf(player.prop('title').defined(), name)).toExtend<Optional<Game, string>>()
  expectTypeOf(required(enemies.at(0))).toExtend<Lens<Game, Enemy>>()
  expectTypeOf(matching(name, /a/)).toExtend<Traversal<Game, string>>()
  expectTypeOf(inverse(split(optic<string>(), ','))).toExtend<Iso<string[], string>>()
  expectTypeOf(json(name).get(game)).toBeUnknown()
  expectTypeOf(name.compose(json<Player>(optic<string>())).get(game)).toEqualTypeOf<Player>()
  deep(root, isText).remove(game)
  expectTypeOf(deep(root, isText, { classes: true })).toExtend<Traversal<Game, string>>()
  // @ts-expect-error -- no such option
  deep(root, isText, { class: true })
  keys(scores).remove(game)
  entries(scores)
    .when(([, score]) => score < 0)
    .remove(game)
}

export function mistakes() {
  // @ts-expect-error no such field
  omit(player, 'amo')
  // @ts-expect-error no array
  filter(player, Boolean)
  // @ts-expect-error the wrong fallback
  findOrElse(enemies, Boolean, 1)
  // @ts-expect-error it would write undefined where there can be none
  withDefault(name, '')
  // @ts-expect-error the wrong member
  member(root.prop('tags'), 1)
  // @ts-expect-error an array's indices cannot be renamed
  keys(enemies)
  // @ts-expect-error many foci
  required(enemies.each())
  // @ts-expect-error two sources
  branch(name, optic<string>())
  // @ts-expect-error no string
  split(player, ',')
  // @ts-expect-error no iso
  inverse(name)
  // @ts-expect-error read-only
  partsOf(name.getter(String)).set(game, [])
}

export function updates() {
  member(root.prop('tags'), 'a').modify(toggle)
  enemies.modify(insertAt(0, { health: 1, target: null }))
  player.prop('items').modify(move(0, -1))
  root.modify(mergeDeep({ level: { player: { ammo: 1 } }, scores: { a: 1 } }))
  withDefault(scores.entry('a'), 0).modify(add(1))
  // @ts-expect-error no boolean
  name.modify(toggle)
  // @ts-expect-error the wrong element
  enemies.modify(insertAt(0, 1))
  // @ts-expect-error the wrong field
  root.modify(mergeDeep({ level: { player: { ammo: 'full' } } }))
  // @ts-expect-error a required field cannot become undefined
  root.modify(mergeDeep({ level: { player: { ammo: undefined } } }))
  // @ts-expect-error an array is replaced, so its elements must be whole
  root.modify(mergeDeep({ enemies: [{ health: 1 }] }))
}

export function transforms() {
  const [list, record, map] = [
    optic<number[]>(),
    optic<Record<string, number>>(),
    optic<Map<string, number>>(),
  ]
  expectTypeOf(transform(filter(list, Boolean).each(), [], String)).toEqualTypeOf<(string | number)[]>()
  expectTypeOf(transform(slice(list, 1), [], (rest) => rest.map(String))).toEqualTypeOf<(string | number)[]>()
  expectTypeOf(transform(entries(record), {}, ([key, n]) => [key, n > 0])).toEqualTypeOf<
    Record<string, boolean>
  >()
  expectTypeOf(transform(entries(record).prop(1), {}, String)).toEqualTypeOf<Record<string, string>>()
  expectTypeOf(transform(entries(map), new Map<string, number>(), ([key, n]) => [n, key])).toEqualTypeOf<
    Map<number, string>
  >()
  expectTypeOf(transform(entries(list), [], ([index, n]) => [index, `${n}`])).toEqualTypeOf<string[]>()
  // @ts-expect-error a slice stays an array
  transform(slice(list, 1), [], (rest) => rest.length)
  // @ts-expect-error an entry stays a pair
  transform(entries(record), {}, ([key]) => key)
  // @ts-expect-error a record has no such keys
  transform(entries(record).prop(0), {}, Boolean)
  // @ts-expect-error the new type cannot be known
  transform(deep(root, isText), game, Number)
}

export const generic = <T extends { id: string }>(id: string, fallback: T) => [
  findOrElse(optic<T[]>(), (row) => row.id === id, fallback),
  filter(optic<readonly T[]>(), (row) => row.id === id),
  entries(optic<Record<string, T>>()),
  omit(optic<T>(), 'id'),
]
