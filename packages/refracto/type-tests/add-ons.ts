import { add, optic, type Optional } from 'refracto'
import { draft } from 'refracto/draft'
import { applyPatch, diff, pointer } from 'refracto/patch'
import { type Action, read, run, tell, update, write, zoom } from 'refracto/state'
import { expectTypeOf } from 'vitest'
import { type Cents, type Game, game, type Json, type Player, type Tree } from './data.js'

const player = optic<Game>().prop('level').prop('player')
const health = optic<Player>().prop('health')

function* heal(amount: number) {
  yield* update(health, add(amount))
  yield* tell({ healed: amount })
  return yield* read(health)
}

function* countDown(n: number): Action<Player, number, void> {
  yield* tell(n)
  if (n) yield* countDown(n - 1)
}

export function state() {
  const outcome = run(function* () {
    yield* write(optic<Game>().prop('enemies').each().prop('health'), 0)
    yield* tell('start')
    return `${yield* zoom(player, heal(1))}`
  }, game)
  expectTypeOf(outcome.value).toEqualTypeOf<string>()
  expectTypeOf(outcome.state).toEqualTypeOf<Game>()
  expectTypeOf(outcome.log).toEqualTypeOf<(string | { healed: number })[]>()
  expectTypeOf(run(tell(1), game).state).toEqualTypeOf<Game>()
  expectTypeOf(run(read(player), game).log).toEqualTypeOf<never[]>()
  expectTypeOf(run(countDown(3), game.level.player).log).toEqualTypeOf<number[]>()

  const zoomed = zoom(player, function* () {
    return yield* read(health)
  })
  expectTypeOf(run(zoomed, game).value).toEqualTypeOf<number>()

  // @ts-expect-error the wrong state
  run(heal(1), game)
  // @ts-expect-error the wrong part
  zoom(optic<Game>().prop('level'), heal(1))
  // @ts-expect-error the wrong value
  write(health, 'full')
  // @ts-expect-error many foci
  read(optic<Player>().prop('items').each())
}

export function patches(json: Json) {
  expectTypeOf(applyPatch(game, diff(game, game))).toEqualTypeOf<Game>()
  expectTypeOf(pointer(optic<Json>(), '/a')).toEqualTypeOf<Optional<Json, unknown>>()
  // @ts-expect-error add needs a value
  applyPatch(json, [{ op: 'add', path: '' }])
}

class Account {
  #secret = 1
  balance = this.#secret
}

export function drafts() {
  player.modify(
    draft((p) => {
      p.health++
      p.items.push('sword')
    }),
  )
  draft<Game>((g) => g.tags.add('new'))
  draft<Game>((g) => (g.level.player = game.level.player as typeof g.level.player))
  draft<{ tree: Tree; title: string }>((d) => (d.tree.next.next.label = d.title))
  draft<{ json: Json }>((d) => (d.json = [{ a: 1 }]))
  draft<{ readonly price: Cents; readonly pair: readonly [1, 'a']; data: unknown }>((d) => {
    expectTypeOf(d).toEqualTypeOf<{ price: Cents; pair: [1, 'a']; data: unknown }>()
  })
  draft<{ account: Account }>((d) => (d.account = new Account()))
  // @ts-expect-error the wrong element
  player.modify(draft((p) => p.items.push(1)))
}
