import { type Frozen, increment, scenario, times } from '../scenario.js'

interface Row {
  views: number
}

interface Feed {
  cursor: string
  rows: Row[]
}

/** Thirty keys, in one of five shapes. It is made as text: see `documents.ts`. */
function row(index: number): Row {
  const fields = times(29, (field) => {
    const key = `${field < 20 ? 'common' : `kind${index % 5}`}Field${field}`
    return `"${key}": ${field % 2 ? field : `"text ${field}"`}`
  })
  return JSON.parse(`{${fields.join()}, "views": 0}`)
}

export default [
  scenario<Feed>({
    name: 'wide',
    title: 'Change 100 parsed objects of 30 keys, in five shapes',
    group: 'write',
    source: () => ({ cursor: 'next', rows: times(100, row) }),
    operations: {
      handwritten: () => (s) => ({ ...s, rows: s.rows.map((each) => ({ ...each, views: each.views + 1 })) }),
      refracto({ optic }) {
        const views = optic<Feed>().prop('rows').each().prop('views')
        return (s) => views.modify(s, increment)
      },
      drafts: (produce) => (s) =>
        produce(s, (d) => {
          for (const each of d.rows) each.views++
        }),
      'optics-ts': (O) => O.modify(O.optic<Feed>().prop('rows').elems().prop('views'))(increment),
      'monocle-ts': ({ L, T, pipe, Traversable }) =>
        pipe(
          L.id<Frozen<Feed>>(),
          L.prop('rows'),
          L.traverse(Traversable),
          T.prop('views'),
          T.modify(increment),
        ),
      effect: ({ id }) =>
        id<Frozen<Feed>>()
          .key('rows')
          .forEach((each) => each.key('views'))
          .modifyAll(increment),
      'partial.lenses'({ compose, elems, modify }) {
        const views = compose('rows', elems, 'views')
        return (s) => modify(views, increment, s)
      },
      ramda({ map, modify }) {
        const view = (each: Row): Row => modify('views', increment, each)
        return (s) => modify('rows', (rows: Row[]) => map(view, rows), s)
      },
    },
  }),
]
