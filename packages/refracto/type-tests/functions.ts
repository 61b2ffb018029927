import {
  add,
  append,
  type Applicative,
  batch,
  combine,
  descendants,
  type Fold,
  type Lens,
  locate,
  merge,
  modifyAsync,
  modifyWithPath,
  optic,
  path,
  prepend,
  rewrite,
  select,
  type Traversal,
  traverse,
  type TypeLambda,
  type Update,
} from 'refracto'
import { expectTypeOf } from 'vitest'
import {
  type Cents,
  type Enemy,
  type Game,
  game,
  type Json,
  type Player,
  type Shape,
  type Tree,
} from './data.js'

const root = optic<Game>()
const player = root.prop('level').prop('player')
const health = player.prop('health')
const enemies = root.prop('enemies').each()

export function paths(text: string, index: number, tree: Tree) {
  expectTypeOf(path(root, text)).toEqualTypeOf<Traversal<Game, unknown>>()
  expectTypeOf(path(root, `scores.${text}`)).toEqualTypeOf<Traversal<Game, unknown>>()
  expectTypeOf(path(root, 'enemies[$].health', index).collect(game)).toEqualTypeOf<number[]>()
  expectTypeOf(path(root, 'position[$]', 1).collect(game)).toEqualTypeOf<string[]>()
  expectTypeOf(path(root, 'level.player.<$>', optic<Player>().prop('name')).get(game)).toEqualTypeOf<string>()
  expectTypeOf(path(player, '(health, <$>)', optic<Player>().prop('name')).get(game)).toEqualTypeOf<
    [number, string]
  >()
  const twenty =
    'next.children*.children[0].next.children*.children[0].next.children*.children[0].next.children*.next.label'
  expectTypeOf(path(optic<Tree>(), twenty).collect(tree)).toEqualTypeOf<string[]>()
  path(root, 'level.player.title').remove(game)

  // @ts-expect-error an array takes a number
  path(root, 'enemies[$]', text)
  // @ts-expect-error a hole with no value
  path(root, 'enemies[$]')
  // @ts-expect-error a value with no hole
  path(root, 'enemies', 1)
  // @ts-expect-error the optic starts elsewhere
  path(root, 'level.player.<$>', optic<Enemy>().prop('health'))
  // @ts-expect-error the hole's kind counts
  path(root, 'enemies.<$>', optic<Enemy[]>().each()).get(game)
}

export function selectors(json: Json) {
  expectTypeOf(select(root, (g) => g.level.player.title).get(game)).toEqualTypeOf<string | undefined>()
  expectTypeOf(select(root, (g) => g.enemies.$each.target.$defined.name).collect(game)).toEqualTypeOf<
    string[]
  >()
  expectTypeOf(select(root, (g) => g.owners.$at(1).ammo).collect(game)).toEqualTypeOf<number[]>()
  expectTypeOf(select(root, (g) => g.position[1]).get(game)).toEqualTypeOf<string>()
  expectTypeOf(select(root, (g) => g.shape.kind).get(game)).toEqualTypeOf<'circle' | 'square'>()
  expectTypeOf(select(optic<Json>(), (value) => value.$at('a').$each).collect(json)).toEqualTypeOf<Json[]>()

  // @ts-expect-error it may be null
  select(root, (g) => g.enemies.$each.target.name)
  // @ts-expect-error a number has no elements
  select(root, (g) => g.level.player.health.$each)
  // @ts-expect-error it calls a method
  select(root, (g) => g.enemies.slice(1))
  // @ts-expect-error it returns something else
  select(root, (g) => [g.level])
  // @ts-expect-error many foci
  select(root, (g) => g.enemies.$each).get(game)
}

export function combined() {
  const name = player.prop('name')
  expectTypeOf(combine([health, name])).toExtend<Lens<Game, [number, string]>>()
  expectTypeOf(combine({ health, name }).get(game)).toEqualTypeOf<{ health: number; name: string }>()
  // @ts-expect-error not a lens
  combine([health, enemies])
  // @ts-expect-error two sources
  combine([health, optic<Player>().prop('name')])
}

export function smallUpdates(shape: Shape) {
  expectTypeOf(batch(health.set(1), health.modify(add(1)), (source) => source)).toEqualTypeOf<Update<Game>>()
  expectTypeOf(add(1)(2)).toEqualTypeOf<number>()
  expectTypeOf(append(1)([2])).toEqualTypeOf<number[]>()
  expectTypeOf(merge({ ammo: 1 })(game.level.player)).toEqualTypeOf<Player>()
  optic<Cents>().modify(add(1))
  optic<('a' | 'b')[]>().modify(append('a'))
  optic<Shape[]>().modify([], prepend({ kind: 'circle', id: '', radius: 1 }, shape))
  player.prop('items').modify(append('sword'))
  player.modify(merge({ health: 1, title: 'Sir' }))
  optic<{ mode: 'on' | 'off'; list: number[] }>().modify(merge({ mode: 'on', list: [1] }))

  // @ts-expect-error another source
  batch(health.set(1), optic<Player>().prop('ammo').set(1))
  // @ts-expect-error not a number
  player.prop('name').modify(add(1))
  // @ts-expect-error a tuple cannot grow
  root.prop('position').modify(append(1))
  // @ts-expect-error the wrong element
  player.prop('items').modify(append(1))
  // @ts-expect-error no such field
  player.modify(merge({ amo: 1 }))
  // @ts-expect-error the wrong value
  player.modify(merge({ ammo: 'full' }))
}

interface ListOf extends TypeLambda {
  readonly type: this['value'][]
}

const list: Applicative<ListOf> = {
  of: (value) => [value],
  map: (values, f) => values.map((value) => f(value)),
  map2: (lefts, rights, f) => lefts.flatMap((left) => rights.map((right) => f(left, right))),
}

export function placesTreesAndEffects() {
  const children = optic<Tree>().prop('children').each()
  expectTypeOf(locate(enemies, game).map(({ value }) => value)).toEqualTypeOf<Enemy[]>()
  expectTypeOf(modifyWithPath(health, game, (n, keys) => n + keys.length)).toEqualTypeOf<Game>()
  expectTypeOf(descendants(children)).toEqualTypeOf<Fold<Tree, Tree>>()
  expectTypeOf(rewrite(children, (node) => ({ ...node, label: '' }))).toEqualTypeOf<Update<Tree>>()
  expectTypeOf(modifyAsync(health, game, async (n) => n + 1)).toEqualTypeOf<Promise<Game>>()
  expectTypeOf(traverse(health, list, game, (n) => [n, n + 1])).toEqualTypeOf<Game[]>()

  // @ts-expect-error the wrong value
  traverse(health, list, game, (n) => [`${n}`])
  // @ts-expect-error read only
  rewrite(descendants(children), (node) => node)
}
