// Random recipes in the forms that applications have, as text. Their pieces keep parts of the draft and write to them later.

import fc from 'fast-check'
import { filled, moduleOf, oneOf, type Program, type Text } from './programs.js'

const test = oneOf(
  '(each) => each.id === 2',
  '(each) => each?.id !== 1',
  '(each, index) => index > 0',
  '({ id }) => id > one',
  '({ id, cells = [] }) => cells.length && id < 3',
  '(each) => each !== row',
  '(each) => each.cells?.some((cell) => cell.id === each.id)',
  '(each) => (row = each).id === 2',
  '(each) => ++each.n > 2',
  '(each) => look(each).id',
  '(each, index, all) => all[index] === each',
  '(each) => { later.push(() => each); return each.id > 1 }',
  '(each) => { if (each.id === 1) d.rows.reverse(); return each.n++ }',
  '(each) => { d.rows[1].n = 7; return each.n === 7 }',
  '(each) => { d.rows[0] = shared; return each.id }',
  'function (each) { return arguments[0].id === 2 }',
  'isSecond',
  'isEven',
  '(each) => isSecond(each)',
)

const mapper = oneOf(
  '(each) => each',
  '(each) => (each.id === 2 ? { ...each, n: 9 } : each)',
  '(each) => each.cells?.[0] ?? d.user',
  '(each) => { const same = each; same.n = 4; return same }',
  '(each) => ({ id: each.id, held: each })',
  '({ cells }) => cells',
  'bumped',
)

const { list, row }: Record<'list' | 'row', Text> = fc.letrec<{ list: string; row: string }>((tie) => ({
  list: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'expression' },
    oneOf('d.rows', 'd.rows', 'd.rows', 'list', 'list', 'd.user.cells', 'd.other', 'Object.values(d.byKey)'),
    filled('§§filter(§)', tie('list'), oneOf('.', '.', '?.'), test),
    filled('§.map(§)', tie('list'), mapper),
    filled(
      '§.§',
      tie('list'),
      oneOf('slice(1)', 'slice(-2, 9)', 'concat(shared, [row])', 'sort((a, b) => b.id - a.id)'),
    ),
    fc.oneof(
      filled('[...§, §]', tie('list'), tie('row')),
      filled('[§, ...§, ...list]', tie('row'), tie('list')),
    ),
    fc.oneof(
      filled('(§ ?? [])', tie('list')),
      filled('(§).cells', tie('row')),
      filled('[...§, list.pop()]', tie('list')),
    ),
  ),
  row: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'expression' },
    oneOf(
      'row',
      'row',
      'd.user',
      'd.rows[0]',
      'd.rows[one]',
      'd.byKey[name]',
      'shared',
      'd.other[0]',
      'second(d)',
    ),
    filled('§§', tie('list'), oneOf('[0]', '[1]', '?.[one]', '.at(-1)')),
    filled('§§(§)', tie('list'), oneOf('.find', '?.find', '.findLast'), test),
    fc.oneof(
      filled('({ ...§, n: 8 })', tie('row')),
      filled('({ ...§, cells: § })', tie('row'), tie('list')),
      filled('({ ...d.byKey, x: § }).§', tie('row'), oneOf('x', 'y')),
      filled('(one ? § : d.user)', tie('row')),
      filled('pass(§)', tie('row')),
    ),
  ),
}))

/** Without parentheses, `a?.b.c = 1` is no assignment. */
const target = filled('(§)', row)
const listSlot = oneOf('d.rows', 'd.rows', 'd.other', 'd.other', 'list', 'd.user.cells')
const rowSlot = oneOf('d.user', 'd.absent', 'row', 'row', 'd.rows[0]', 'd.byKey.z', 'd.byKey[1]', 'list[0]')

const simple = fc.oneof(
  { weight: 4, arbitrary: filled('§ = §', listSlot, list) },
  { weight: 3, arbitrary: filled('§ = §', rowSlot, row) },
  { weight: 5, arbitrary: filled('§.n §', target, oneOf('= 5', '= 1', '+= one', '++', '??= 1')) },
  {
    weight: 2,
    arbitrary: filled(
      '§.§',
      list,
      fc.oneof(filled('push(§)', row), oneOf('splice(0, 1)', 'reverse()', 'shift()')),
    ),
  },
  filled('d.byKey = { ...d.byKey, §: § }', oneOf('x', 'z'), row),
  filled('§.§(§)', list, oneOf('forEach', 'some', 'every', 'findIndex'), test),
  filled(
    'log(§.§)',
    list,
    oneOf('length', 'includes(row)', 'indexOf(1)', 'reduce((sum, each) => sum + each.n, 0)'),
  ),
  filled('log(§ === §)', row, row),
  filled('look(§)', fc.oneof(list, row, oneOf('d', '{ row }', 'Object.keys(d.byKey)'))),
  filled('bumped(§)', row),
  filled('kept.push(§)', fc.oneof(list, row)),
  filled('delete §.n', target),
  filled('[§.n, row = d.user] = [3]', target),
  filled('({ cells: list } = §)', row),
  filled(
    'd.user = immer.produce(§, (inner) => { inner.n++; inner.cells = inner.cells.filter(isSecond) })',
    row,
  ),
  oneOf(
    'look(library.current(d))',
    'look(Object.getOwnPropertyDescriptor(d, "other")?.value)',
    'd.rows.length = 1',
    'd.byKey.y.n++',
    'for (const get of later) get().n = 6',
  ),
)

const statement = fc.oneof(
  { weight: 8, arbitrary: simple },
  filled(
    'for (const each of §) { if (log(each.id) === 2) { § ; each.n = 0 } }',
    filled('§.slice(0, 4)', list),
    simple,
  ),
  filled('for (const each of §) { if (each.id === 2) { row = each; § ; break } }', list, simple),
  filled('for (const { id, cells } of §) if (id === 2) cells[0].n++', list),
  filled('for (let each of §) later.push(() => each)', list),
  filled('for (const key in d.byKey) { d.byKey[key].n++; § }', simple),
  filled('switch (§.id) { case 1: § ; break; default: § }', target, simple, simple),
  filled('try { § } catch (error) { log(error.name) }', simple),
  filled('{ const { cells, ...rest } = §; list = cells; row = rest }', row),
)

const ending = fc.oneof(
  { weight: 8, arbitrary: oneOf('') },
  filled('return §', fc.oneof(oneOf('d', '{ ...d, more: row }'), list, filled('{ ...d, rows: § }', list))),
)

const HELPERS = `const isSecond = (row) => row?.id === 2
function second({ rows }) { return rows.find(isSecond) }
export function bumped(row, by = 1) { row.n += by; return row }`

const HOSTS = [
  ['immer', 'immer.produce(source, ¶)'],
  ['immer', 'immer.produce(source, ¶)'],
  ['immer', 'immer.produceWithPatches(source, ¶)'],
  ['immer', 'immer.produce(source, (outer) => immer.produce(outer, ¶))'],
  ['careful', 'produce(source, ¶)'],
  ['careful', 'draft(¶)(source)'],
  // Called with no draft at all, it does what its text says.
  ['{ current: (value) => value }', '(¶)(source)'],
]

const reducer = fc
  .tuple(fc.constantFrom(...HOSTS), fc.array(statement, { minLength: 1, maxLength: 4 }), ending)
  .map(([[library, call = ''], statements, last]): Program => {
    const body = `'use draft'\nlet row = d.rows[2], list = d.rows;\n${statements.join(';\n')};\n${last}`
    return {
      top: `import * as careful from 'refracto/draft'\nconst library = ${library}\n${HELPERS}`,
      before: 'const kept = [], later = []',
      expression: `[${call.replace('¶', () => `(d) => {\n${body}\n}`)}, kept]`,
    }
  })

export const REDUCERS: Text = moduleOf(reducer)
