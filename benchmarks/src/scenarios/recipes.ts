// Recipes on large collections, where drafting each element is what costs.

import type { Produce } from '../libraries/index.js'
import { type Operation, type Scenario, scenario, times } from '../scenario.js'

interface Row {
  id: number
  rank: number
  name: string
}

interface Sheet {
  rows: Row[]
  byName: Record<string, Row>
  ui: { open?: number[] }
}

const ROWS = 10_000
const MIDDLE = ROWS / 2
const NAME = `row-${MIDDLE}`

/** The ranks are in no order. */
const row = (id: number): Row => ({ id, rank: (id * 7919) % ROWS, name: `row-${id}` })
const withRows = (count: number) => (): Sheet => ({ rows: times(count, row), byName: {}, ui: {} })

const isMiddle = ({ id }: Row): boolean => id === MIDDLE
const byRank = (a: Row, b: Row): number => a.rank - b.rank

function recipeScenario(
  name: string,
  title: string,
  handwritten: Operation<Sheet>,
  recipe: (draft: Sheet, n: number) => unknown,
  source = withRows(ROWS),
): Scenario {
  const drafts =
    (produce: Produce): Operation<Sheet> =>
    (sheet, n) =>
      produce(sheet, (draft) => void recipe(draft, n))
  // Chained, the rows would grow or shrink without end.
  const operations = { handwritten: () => handwritten, drafts, 'array methods': drafts }
  return scenario<Sheet>({ name, title, group: 'recipes', inputs: ['fixed'], source, operations })
}

const appended: Operation<Sheet> = (s, n) => ({ ...s, rows: s.rows.concat([row(n)]) })

const readBack = (count: number): Scenario =>
  recipeScenario(
    `read-back-${count}`,
    `Assign an array and push to it, beside ${count.toLocaleString('en')} rows`,
    (s, n) => ({ ...s, ui: { ...s.ui, open: [...(s.ui.open ?? []), n] } }),
    (d, n) => {
      d.ui.open ??= []
      d.ui.open.push(n)
    },
    withRows(count),
  )

export default [
  recipeScenario('rows-push', 'push to 10,000 rows', appended, (d, n) => d.rows.push(row(n))),
  recipeScenario(
    'rows-concat',
    'concat to 10,000 rows',
    appended,
    (d, n) => (d.rows = d.rows.concat([row(n)])),
  ),
  recipeScenario(
    'rows-splice',
    'splice out the middle of 10,000 rows',
    (s) => {
      const rows = s.rows.slice()
      rows.splice(MIDDLE, 1)
      return { ...s, rows }
    },
    (d) => d.rows.splice(MIDDLE, 1),
  ),
  recipeScenario(
    'rows-filter',
    'filter out one of 10,000 rows',
    (s) => ({ ...s, rows: s.rows.filter((each) => !isMiddle(each)) }),
    (d) => (d.rows = d.rows.filter((each) => !isMiddle(each))),
  ),
  recipeScenario(
    'rows-find',
    'find the middle of 10,000 rows, and change it',
    (s, n) => {
      const rows = s.rows.slice()
      const index = rows.findIndex(isMiddle)
      rows[index] = { ...(rows[index] as Row), rank: -n }
      return { ...s, rows }
    },
    (d, n) => ((d.rows.find(isMiddle) as Row).rank = -n),
  ),
  recipeScenario(
    'rows-sort',
    'sort 10,000 rows',
    (s) => ({ ...s, rows: s.rows.slice().sort(byRank) }),
    (d) => d.rows.sort(byRank),
  ),
  recipeScenario(
    'rows-record',
    'Change one of 10,000 rows in a record',
    (s, n) => ({ ...s, byName: { ...s.byName, [NAME]: { ...(s.byName[NAME] as Row), rank: -n } } }),
    (d, n) => ((d.byName[NAME] as Row).rank = -n),
    () => ({ rows: [], byName: Object.fromEntries(times(ROWS, (id) => [`row-${id}`, row(id)])), ui: {} }),
  ),
  readBack(50),
  readBack(50_000),
]
