import {
  type Fold,
  type Getter,
  type Iso,
  type Lens,
  optic,
  type Optional,
  type OptionalGetter,
  type Prism,
  type Setter,
  type Traversal,
  type Update,
} from 'refracto'
import { optic as jit } from 'refracto/jit'
import { expectTypeOf } from 'vitest'
import {
  type Cents,
  type Circle,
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

export function steps() {
  expectTypeOf(health.get(game)).toEqualTypeOf<number>()
  expectTypeOf(player.prop('title').get(game)).toEqualTypeOf<string | undefined>()
  expectTypeOf(player.prop('title').orElse('none').get(game)).toEqualTypeOf<string>()
  expectTypeOf(player.prop('items').each().collect(game)).toEqualTypeOf<string[]>()
  expectTypeOf(player.pick('name', 'ammo').get(game)).toEqualTypeOf<Pick<Player, 'name' | 'ammo'>>()
  expectTypeOf(root.prop('enemies').at(-1).collect(game)).toEqualTypeOf<Enemy[]>()
  expectTypeOf(root.prop('scores').at('a').collect(game)).toEqualTypeOf<number[]>()
  expectTypeOf(root.prop('scores').entry('a').get(game)).toEqualTypeOf<number | undefined>()
  expectTypeOf(root.prop('owners').at(1).collect(game)).toEqualTypeOf<Player[]>()
  expectTypeOf(
    root
      .prop('owners')
      .each((_, id) => id > 1)
      .collect(game),
  ).toEqualTypeOf<Player[]>()
  expectTypeOf(root.prop('tags').each().collect(game)).toEqualTypeOf<string[]>()
  expectTypeOf(root.prop('position').prop(1).get(game)).toEqualTypeOf<string>()
  expectTypeOf(root.prop('position').at(0).collect(game)).toEqualTypeOf<number[]>()
  expectTypeOf(root.prop('position').at(-1).collect(game)).toEqualTypeOf<string[]>()
  expectTypeOf(root.prop('shape').prop('id').get(game)).toEqualTypeOf<string>()
  expectTypeOf(root.prop('shape').variant('kind', 'circle').collect(game)).toEqualTypeOf<Circle[]>()
  expectTypeOf(optic<Shape | null>().variant('kind', 'circle').collect(null)).toEqualTypeOf<Circle[]>()
  expectTypeOf(enemies.prop('target').defined().prop('name').collect(game)).toEqualTypeOf<string[]>()
  expectTypeOf(
    optic<string | number>()
      .when((value) => typeof value === 'number')
      .collect(1),
  ).toEqualTypeOf<number[]>()
  expectTypeOf(
    optic<Shape[]>()
      .find((shape) => shape.kind === 'circle')
      .collect([]),
  ).toEqualTypeOf<Circle[]>()
  expectTypeOf(player.compose(jit<Player>().prop('ammo')).get(game)).toEqualTypeOf<number>()

  // @ts-expect-error no such field
  player.prop('amo')
  // @ts-expect-error only circles have it
  root.prop('shape').prop('radius')
  // @ts-expect-error it may be null
  enemies.prop('target').prop('name')
  // @ts-expect-error a number has no elements
  health.each()
  // @ts-expect-error it may be missing
  optic<unknown[] | undefined>().each()
  // @ts-expect-error an array takes a number
  root.prop('enemies').at('0')
  // @ts-expect-error an array has no entries
  root.prop('enemies').entry(0)
  // @ts-expect-error find needs an array
  root.prop('scores').find(Boolean)
  // @ts-expect-error no such variant
  root.prop('shape').variant('kind', 'oval')
  // @ts-expect-error the inner optic starts elsewhere
  player.compose(optic<Enemy>().prop('health'))
}

export function operations() {
  expectTypeOf(health.set(game, 1)).toEqualTypeOf<Game>()
  expectTypeOf(health.set(1)).toEqualTypeOf<Update<Game>>()
  expectTypeOf(health.modify((n) => n + 1)).toEqualTypeOf<Update<Game>>()
  expectTypeOf([game].map(health.get)).toEqualTypeOf<number[]>()
  expectTypeOf(enemies.reduce(game, (sum, enemy) => sum + enemy.health, 0)).toEqualTypeOf<number>()
  expectTypeOf(optic<string | null>().defined().build('a')).toEqualTypeOf<string | null>()
  player.prop('title').remove(game)
  enemies.when((enemy) => enemy.health < 0).remove(game)

  // @ts-expect-error a value of the wrong type
  health.set(game, 'full')
  // @ts-expect-error modify keeps the type
  health.modify(game, String)
  // @ts-expect-error many foci
  enemies.get(game)
  // @ts-expect-error many foci, detached
  ;[game].map(enemies.get)
  // @ts-expect-error read only
  health.getter(String).set('1')
  // @ts-expect-error write only
  health.setter<number>((n, f) => f(n)).collect(game)
  // @ts-expect-error read only, then write only
  health.getter(Number).setter<number>((n, f) => f(n))
  // @ts-expect-error write only, then read only
  health.setter<number>((n, f) => f(n)).compose(optic<number>().getter(String))
  // @ts-expect-error a lens cannot build
  health.build(1)
  // @ts-expect-error a required field
  health.remove(game)
  // @ts-expect-error nothing to remove from
  root.remove(game)
}

export function kinds(
  iso: Iso<Game, number>,
  lens: Lens<Game, number>,
  prism: Prism<Game, number>,
  all: Traversal<Game, number>,
) {
  expectTypeOf(health).toExtend<Lens<Game, number>>()
  const widened: [Lens<Game, number>, Optional<Game, number>, Traversal<Game, number>, Getter<Game, number>] =
    [iso, prism, lens, lens]
  const oneWay: [OptionalGetter<Game, number>, Fold<Game, number>, Setter<Game, number>] = [prism, all, all]
  // An alias has forgotten its route, so this is checked at run time.
  all.remove(game)

  // @ts-expect-error a traversal is no lens
  const narrowed: Lens<Game, number> = all
  // @ts-expect-error another focus
  const refocused: Lens<Game, string> = health
  return [widened, oneWay, narrowed, refocused]
}

export function generic<S extends { n: number; items: { id: string }[] }, T>(
  source: S,
  list: T[],
  n: S['n'],
) {
  const count: number = optic<S>().prop('n').get(source)
  const ids: string[] = optic<S>().prop('items').each().prop('id').collect(source)
  const next: S = optic<S>().prop('n').set(source, n)
  const first: T | undefined = optic<T[]>().at(0).preview(list)
  const all: T[] = optic<readonly T[]>().each().collect(list)
  const lens: Lens<S, S['n']> = optic<S>().prop('n')
  return [count, ids, next, first, all, lens]
}

export function recursive(json: Json, tree: Tree) {
  expectTypeOf(
    optic<{ data: Json }>()
      .prop('data')
      .set({ data: json }, [{ a: null }]),
  ).toEqualTypeOf<{ data: Json }>()
  expectTypeOf(optic<Json>().each().at('a').at(0).collect(json)).toEqualTypeOf<Json[]>()
  const thirty = optic<Tree>()
    .prop('next')
    .prop('children')
    .each()
    .prop('children')
    .at(0)
    .prop('next')
    .prop('next')
    .prop('children')
    .each()
    .prop('children')
    .at(0)
    .prop('next')
    .prop('next')
    .prop('children')
    .each()
    .prop('children')
    .at(0)
    .prop('next')
    .prop('next')
    .prop('children')
    .each()
    .prop('children')
    .at(0)
    .prop('next')
    .prop('next')
    .prop('children')
    .each()
    .prop('children')
    .at(0)
    .prop('label')
  expectTypeOf(thirty.collect(tree)).toEqualTypeOf<string[]>()
  return thirty
}

export function untyped() {
  // oxlint-disable-next-line typescript/no-explicit-any -- what is tested
  expectTypeOf(optic<any>().at('a').each().prop('b').preview({})).toBeAny()
}

export function branded(cents: Cents) {
  const price = optic<{ price: Cents }>().prop('price')
  expectTypeOf(price.get({ price: cents })).toEqualTypeOf<Cents>()
  // @ts-expect-error a bare number has no brand
  price.set(5)
  // @ts-expect-error the brand does not make it a container
  price.each()
}
