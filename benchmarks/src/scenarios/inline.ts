import { type Game, game, setHealth } from '../game.js'
import { type Scenario, scenario, times } from '../scenario.js'

const handwritten = (): typeof setHealth => setHealth

const byChain: Scenario<Game>['operations'] = {
  handwritten,
  refracto:
    ({ optic }) =>
    (s, n) =>
      optic<Game>().prop('level').prop('player').prop('stats').prop('health').set(s, n),
  drafts: (produce) => (s, n) => produce(s, (d) => void (d.level.player.stats.health = n)),
  'optics-ts':
    ({ optic, set }) =>
    (s, n) =>
      set(optic<Game>().path('level', 'player', 'stats', 'health'))(n)(s),
  'monocle-ts':
    ({ L: { id, prop }, pipe }) =>
    (s, n) =>
      pipe(id<Game>(), prop('level'), prop('player'), prop('stats'), prop('health')).set(n)(s),
  effect:
    ({ id }) =>
    (s, n) =>
      id<Game>().key('level').key('player').key('stats').key('health').replace(n, s),
  'partial.lenses':
    ({ set }) =>
    (s, n) =>
      set(['level', 'player', 'stats', 'health'], n, s),
  ramda:
    ({ assocPath }) =>
    (s, n) =>
      assocPath(['level', 'player', 'stats', 'health'], n, s),
}

interface Squad {
  name: string
  players: readonly { name: string; stats: { health: number; ammo: number } }[]
}

const SQUAD_SIZE = 8

export default [
  scenario<Game>({
    name: 'inline-chain',
    title: 'Set a field four down, building the optic on each call',
    group: 'inline',
    source: game,
    operations: byChain,
  }),
  scenario<Game>({
    name: 'inline-path',
    title: 'Set a field four down, by a path string on each call',
    group: 'inline',
    source: game,
    operations: {
      handwritten,
      refracto:
        ({ optic, path }) =>
        (s, n) =>
          path(optic<Game>(), 'level.player.stats.health').set(s, n),
      'optics-ts':
        ({ optic, set }) =>
        (s, n) =>
          set(optic<Game>().path('level.player.stats.health'))(n)(s),
    },
  }),
  scenario<Game>({
    name: 'inline-select',
    title: 'Set a field four down, by a selector on each call',
    group: 'inline',
    source: game,
    operations: {
      handwritten,
      refracto:
        ({ optic, select }) =>
        (s, n) =>
          select(optic<Game>(), (g) => g.level.player.stats.health).set(s, n),
    },
  }),
  scenario<Squad>({
    name: 'inline-at',
    title: 'Set a field four down, through another index on each call',
    group: 'inline',
    source: () => ({
      name: 'Red',
      players: times(SQUAD_SIZE, (n) => ({ name: `Player ${n}`, stats: { health: 80, ammo: 10 } })),
    }),
    operations: {
      handwritten: () => (s, health) => {
        const player = s.players[health % SQUAD_SIZE]
        if (!player) return s
        const players = s.players.slice()
        players[health % SQUAD_SIZE] = { ...player, stats: { ...player.stats, health } }
        return { ...s, players }
      },
      refracto:
        ({ optic }) =>
        (s, n) =>
          optic<Squad>()
            .prop('players')
            .at(n % SQUAD_SIZE)
            .prop('stats')
            .prop('health')
            .set(s, n),
      drafts: (produce) => (s, n) =>
        produce(s, (d) => {
          const player = d.players[n % SQUAD_SIZE]
          if (player) player.stats.health = n
        }),
      'optics-ts':
        ({ optic, set }) =>
        (s, n) =>
          set(
            optic<Squad>()
              .prop('players')
              .at(n % SQUAD_SIZE)
              .path('stats', 'health'),
          )(n)(s),
      'monocle-ts':
        ({ L, Op, pipe }) =>
        (s, n) =>
          pipe(
            L.id<Squad>(),
            L.prop('players'),
            L.index(n % SQUAD_SIZE),
            Op.prop('stats'),
            Op.prop('health'),
          ).set(n)(s),
      effect:
        ({ id }) =>
        (s, n) =>
          id<Squad>()
            .key('players')
            .at(n % SQUAD_SIZE)
            .key('stats')
            .key('health')
            .replace(n, s),
      'partial.lenses':
        ({ set }) =>
        (s, n) =>
          set(['players', n % SQUAD_SIZE, 'stats', 'health'], n, s),
      ramda:
        ({ assocPath }) =>
        (s, n) =>
          assocPath(['players', n % SQUAD_SIZE, 'stats', 'health'], n, s),
    },
  }),
  scenario<Game>({
    name: 'first-use',
    title: "A program's first optic: build it and set a field four down",
    group: 'first use',
    source: game,
    operations: byChain,
  }),
]
