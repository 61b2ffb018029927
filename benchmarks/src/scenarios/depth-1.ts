import { scenario } from '../scenario.js'

interface Counter {
  id: number
  name: string
  count: number
  active: boolean
}

const source = (): Counter => ({ id: 1, name: 'clicks', count: 0, active: true })

export default [
  scenario<Counter>({
    name: 'write-1',
    title: 'Set a field of a small object',
    group: 'write',
    source,
    operations: {
      handwritten: () => (s, n) => ({ ...s, count: n }),
      refracto({ optic }) {
        const count = optic<Counter>().prop('count')
        return (s, n) => count.set(s, n)
      },
      drafts: (produce) => (s, n) => produce(s, (d) => void (d.count = n)),
      'optics-ts'(O) {
        const set = O.set(O.optic<Counter>().prop('count'))
        return (s, n) => set(n)(s)
      },
      'monocle-ts'({ L, pipe }) {
        const count = pipe(L.id<Counter>(), L.prop('count'))
        return (s, n) => count.set(n)(s)
      },
      effect({ id }) {
        const count = id<Counter>().key('count')
        return (s, n) => count.replace(n, s)
      },
      'partial.lenses':
        ({ set }) =>
        (s, n) =>
          set('count', n, s),
      ramda:
        ({ assoc }) =>
        (s, n) =>
          assoc('count', n, s),
    },
  }),
  scenario<Counter>({
    name: 'read-1',
    title: 'Read a field of a small object',
    group: 'read',
    source,
    operations: {
      handwritten: () => (s) => s.count,
      refracto({ optic }) {
        const count = optic<Counter>().prop('count')
        return (s) => count.get(s)
      },
      'optics-ts': (O) => O.get(O.optic<Counter>().prop('count')),
      'monocle-ts': ({ L, pipe }) => pipe(L.id<Counter>(), L.prop('count')).get,
      effect({ id }) {
        const count = id<Counter>().key('count')
        return (s) => count.get(s)
      },
      'partial.lenses':
        ({ get }) =>
        (s) =>
          get('count', s),
      ramda:
        ({ prop }) =>
        (s) =>
          prop('count', s),
    },
  }),
]
