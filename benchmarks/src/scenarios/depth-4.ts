import { type Game, game, HEALTH, setHealth } from '../game.js'
import { type Scenario, scenario } from '../scenario.js'

/** Sets the health to what `valueOf` makes of the call's number. */
const settingHealth = (
  valueOf: (n: number) => number,
): Omit<Scenario<Game>['operations'], 'handwritten'> => ({
  refracto({ optic }) {
    const health = optic<Game>().prop('level').prop('player').prop('stats').prop('health')
    return (s, n) => health.set(s, valueOf(n))
  },
  drafts: (produce) => (s, n) => produce(s, (d) => void (d.level.player.stats.health = valueOf(n))),
  'optics-ts'(O) {
    const set = O.set(O.optic<Game>().path('level', 'player', 'stats', 'health'))
    return (s, n) => set(valueOf(n))(s)
  },
  'monocle-ts'({ L, pipe }) {
    const health = pipe(L.id<Game>(), L.prop('level'), L.prop('player'), L.prop('stats'), L.prop('health'))
    return (s, n) => health.set(valueOf(n))(s)
  },
  effect({ id }) {
    const health = id<Game>().key('level').key('player').key('stats').key('health')
    return (s, n) => health.replace(valueOf(n), s)
  },
  'partial.lenses':
    ({ set }) =>
    (s, n) =>
      set(HEALTH, valueOf(n), s),
  ramda:
    ({ assocPath }) =>
    (s, n) =>
      assocPath(HEALTH, valueOf(n), s),
})

export default [
  scenario<Game>({
    name: 'write-4',
    title: 'Set a field four objects down',
    group: 'write',
    source: game,
    operations: {
      handwritten: () => setHealth,
      compiled: (library) => library.setHealth,
      ...settingHealth((n) => n),
    },
  }),
  scenario<Game>({
    name: 'no-op',
    title: 'Set a field four objects down to the value that it has',
    group: 'write',
    inputs: ['fixed'],
    source: game,
    operations: {
      handwritten: () => (s) => (s.level.player.stats.health === 80 ? s : setHealth(s, 80)),
      ...settingHealth(() => 80),
    },
  }),
  scenario<Game>({
    name: 'read-4',
    title: 'Read a field four objects down',
    group: 'read',
    source: game,
    operations: {
      handwritten: () => (s) => s.level.player.stats.health,
      refracto({ optic }) {
        const health = optic<Game>().prop('level').prop('player').prop('stats').prop('health')
        return (s) => health.get(s)
      },
      compiled: ({ getHealth }) => getHealth,
      'optics-ts': (O) => O.get(O.optic<Game>().path('level', 'player', 'stats', 'health')),
      'monocle-ts': ({ L, pipe }) =>
        pipe(L.id<Game>(), L.prop('level'), L.prop('player'), L.prop('stats'), L.prop('health')).get,
      effect({ id }) {
        const health = id<Game>().key('level').key('player').key('stats').key('health')
        return (s) => health.get(s)
      },
      'partial.lenses':
        ({ get }) =>
        (s) =>
          get(HEALTH, s),
      ramda:
        ({ path }) =>
        (s) =>
          path(HEALTH, s),
    },
  }),
]
