// What every runtime must pass. It uses nothing but the language.

import { deep, entries, filter, insertAt, matching, mergeDeep, optic, path } from 'refracto'
import { checkEngine } from 'refracto/conformance'
import { current, produce } from 'refracto/draft'
import { applyPatches, produceWithPatches } from 'refracto/immer'
import { applyPatch, diff } from 'refracto/patch'
import { read, run, write } from 'refracto/state'
import { collector } from 'refracto/store'

function expectSame(actual, expected) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)]
  if (got !== wanted) throw new Error(`Expected ${wanted}, but got ${got}`)
}

function checkAddOns() {
  const root = optic()
  const source = { rows: [{ id: 1 }, { id: 2 }], at: new Date(0), seen: new Set([1]), 'a/b': 'x' }
  const drafted = produce(source, (d) => {
    d.rows.unshift({ id: d.at.getTime(), seen: [...current(d).seen] })
    d.rows.sort((a, b) => b.id - a.id)[0].id++
    d['a/b'] = 'y'
  })
  expectSame(drafted.rows, [{ id: 3 }, { id: 1 }, { id: 0, seen: [1] }])
  expectSame(applyPatch(source, diff(source, drafted)), drafted)
  expectSame(collector(deep(root, (_, key) => key === 'id'))(source), [1, 2])
  expectSame(filter(root, Boolean).modify([0, 1], insertAt(-1, 2)), [0, 2, 1])
  expectSame(matching(entries(root).prop(0), /a/).set(mergeDeep({ b: { c: 1 } })({ a: 1 }), 'z'), {
    z: 1,
    b: { c: 1 },
  })
  const second = path(root, 'rows[id=$]', 2)
  const action = function* () {
    yield* write(second.prop('n'), 5)
    return yield* read(root.prop('rows'))
  }
  expectSame(run(action, source).value, [{ id: 1 }, { id: 2, n: 5 }])
}

function checkImmer() {
  const source = { rows: [{ id: 1 }, { id: 2 }], byId: new Map([[1, { n: 1 }]]), seen: new Set([{ n: 1 }]) }
  const [next, , inverse] = produceWithPatches(source, (d) => {
    d.rows = d.rows.filter((row) => row.id > 1)
    d.byId.get(1).n++
    for (const member of d.seen) member.n++
  })
  const shown = ({ rows, byId, seen }) => [rows, [...byId], [...seen], Object.isFrozen(rows)]
  expectSame(shown(next), [[{ id: 2 }], [[1, { n: 2 }]], [{ n: 2 }], true])
  expectSame(shown(applyPatches(next, inverse)), [source.rows, [[1, { n: 1 }]], [{ n: 1 }], true])
}

export function checkAll(engines, log) {
  for (const [name, engine] of Object.entries(engines)) {
    checkEngine(engine.optic, { seed: 1 })
    log(`  ${name} conforms`)
  }
  checkAddOns()
  checkImmer()
  log('  the add-ons work')
}
