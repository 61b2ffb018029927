import { type Game, game } from '../game.js'
import { scenario } from '../scenario.js'

const isPresent = <Value>(value: Value | null): value is Value => value !== null

export default [
  scenario<Game>({
    name: 'missing',
    title: 'Set a field of an optional object that is missing',
    group: 'write',
    inputs: ['fixed'],
    source: game,
    operations: {
      handwritten: () => (s, hunger) => {
        const { player } = s.level
        return player.pet
          ? { ...s, level: { ...s.level, player: { ...player, pet: { ...player.pet, hunger } } } }
          : s
      },
      refracto({ optic }) {
        const hunger = optic<Game>().prop('level').prop('player').prop('pet').defined().prop('hunger')
        return (s, n) => hunger.set(s, n)
      },
      drafts: (produce) => (s, n) =>
        produce(s, (d) => {
          const { pet } = d.level.player
          if (pet) pet.hunger = n
        }),
      'optics-ts'(O) {
        const set = O.set(O.optic<Game>().path('level', 'player', 'pet').guard(isPresent).prop('hunger'))
        return (s, n) => set(n)(s)
      },
      'monocle-ts'({ L, Op, pipe }) {
        const hunger = pipe(
          L.id<Game>(),
          L.prop('level'),
          L.prop('player'),
          L.prop('pet'),
          L.fromNullable,
          Op.prop('hunger'),
        )
        return (s, n) => hunger.set(n)(s)
      },
      effect({ id }) {
        const hunger = id<Game>().key('level').key('player').key('pet').refine(isPresent).key('hunger')
        return (s, n) => hunger.replace(n, s)
      },
      'partial.lenses'({ compose, set, when }) {
        const hunger = compose('level', 'player', 'pet', when(isPresent), 'hunger')
        return (s, n) => set(hunger, n, s)
      },
      ramda({ assocPath, path }) {
        const [pet, hunger] = [
          ['level', 'player', 'pet'],
          ['level', 'player', 'pet', 'hunger'],
        ]
        return (s, n) => (path(pet, s) ? assocPath(hunger, n, s) : s)
      },
    },
  }),
]
