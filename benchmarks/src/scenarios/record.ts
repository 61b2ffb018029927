import { scenario, times } from '../scenario.js'

interface Directory {
  version: number
  users: Record<string, { name: string; visits: number }>
}

const ID = 'user-500'

export default [
  scenario<Directory>({
    name: 'record',
    title: 'Set a field under one key of a 1,000-key record',
    group: 'write',
    source: () => ({
      version: 1,
      users: Object.fromEntries(times(1000, (n) => [`user-${n}`, { name: `User ${n}`, visits: 0 }])),
    }),
    operations: {
      handwritten: () => (s, visits) => {
        const user = s.users[ID]
        return user ? { ...s, users: { ...s.users, [ID]: { ...user, visits } } } : s
      },
      refracto({ optic }) {
        const visits = optic<Directory>().prop('users').at(ID).prop('visits')
        return (s, n) => visits.set(s, n)
      },
      drafts: (produce) => (s, n) =>
        produce(s, (d) => {
          const user = d.users[ID]
          if (user) user.visits = n
        }),
      'optics-ts'(O) {
        const set = O.set(O.optic<Directory>().prop('users').prop(ID).prop('visits'))
        return (s, n) => set(n)(s)
      },
      'monocle-ts'({ L, Op, pipe }) {
        const visits = pipe(L.id<Directory>(), L.prop('users'), L.key(ID), Op.prop('visits'))
        return (s, n) => visits.set(n)(s)
      },
      effect({ id }) {
        const visits = id<Directory>().key('users').at(ID).key('visits')
        return (s, n) => visits.replace(n, s)
      },
      'partial.lenses':
        ({ set }) =>
        (s, n) =>
          set(['users', ID, 'visits'], n, s),
      ramda:
        ({ assocPath }) =>
        (s, n) =>
          assocPath(['users', ID, 'visits'], n, s),
    },
  }),
]
