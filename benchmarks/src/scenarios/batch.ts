import { type Game, game } from '../game.js'
import { increment, scenario } from '../scenario.js'

type Stats = Game['level']['player']['stats']

const bump = (stats: Stats): Stats => ({
  ...stats,
  health: stats.health + 1,
  ammo: stats.ammo + 1,
  score: stats.score + 1,
})

const withStats = (s: Game, stats: Stats): Game => ({
  ...s,
  level: { ...s.level, player: { ...s.level.player, stats } },
})

const STATS = ['level', 'player', 'stats']

// A peer with no batch goes to the common parent once and spreads there, which is its fastest way.
export default [
  scenario<Game>({
    name: 'batch',
    title: 'Change three fields of an object three down',
    group: 'write',
    source: game,
    operations: {
      handwritten: () => (s) => withStats(s, bump(s.level.player.stats)),
      refracto({ batch, optic }) {
        const stats = optic<Game>().prop('level').prop('player').prop('stats')
        return batch(
          stats.prop('health').modify(increment),
          stats.prop('ammo').modify(increment),
          stats.prop('score').modify(increment),
        )
      },
      drafts: (produce) => (s) =>
        produce(s, (d) => {
          const { stats } = d.level.player
          stats.health++
          stats.ammo++
          stats.score++
        }),
      'optics-ts': (O) => O.modify(O.optic<Game>().path('level', 'player', 'stats'))(bump),
      'monocle-ts': ({ L, pipe }) =>
        pipe(L.id<Game>(), L.prop('level'), L.prop('player'), L.prop('stats'), L.modify(bump)),
      effect: ({ id }) => id<Game>().key('level').key('player').key('stats').modify(bump),
      'partial.lenses':
        ({ modify }) =>
        (s) =>
          modify(STATS, bump, s),
      ramda:
        ({ modifyPath }) =>
        (s) =>
          modifyPath(STATS, bump, s),
    },
  }),
  scenario<Game>({
    name: 'inline-batch',
    title: 'Set three fields, in a batch made on each call',
    group: 'inline',
    source: game,
    operations: {
      handwritten: () => (s, n) => withStats(s, { ...s.level.player.stats, health: n, ammo: n, score: n }),
      refracto({ batch, optic }) {
        const stats = optic<Game>().prop('level').prop('player').prop('stats')
        const [health, ammo, score] = [stats.prop('health'), stats.prop('ammo'), stats.prop('score')]
        return (s, n) => batch(health.set(n), ammo.set(n), score.set(n))(s)
      },
    },
  }),
  scenario<Game>({
    name: 'inline-unbatched',
    title: 'Set the same three fields, by three updates made on each call',
    group: 'inline',
    source: game,
    operations: {
      handwritten: () => (s, n) => withStats(s, { ...s.level.player.stats, health: n, ammo: n, score: n }),
      refracto({ optic }) {
        const stats = optic<Game>().prop('level').prop('player').prop('stats')
        const [health, ammo, score] = [stats.prop('health'), stats.prop('ammo'), stats.prop('score')]
        return (s, n) => score.set(n)(ammo.set(n)(health.set(n)(s)))
      },
    },
  }),
]
