import { expect, test } from 'vitest'
import { contenders, scenarios } from '../src/catalogue.js'
import { htmlReport } from '../src/report/html.js'
import { adviceOn } from '../src/report/summary.js'
import { textReport } from '../src/report/text.js'
import { inputsOf } from '../src/scenario.js'
import { CROWD_SIZE } from '../src/scenarios/crowd.js'

/** A run of some scenarios, in which `timeOf` gives each cell's time. */
function runOf(listed, timeOf) {
  const cells = listed.flatMap((scenario) =>
    inputsOf(scenario).flatMap((input) =>
      contenders
        .filter(({ library }) => !scenario.operations || scenario.operations[library])
        .map(({ name }) => {
          const median = name === 'handwritten' ? 10 : timeOf(name, scenario.group)
          return { scenario: scenario.name, input, contender: name, median, low: median, high: median }
        }),
    ),
  )
  return {
    date: '2026-01-01',
    runtime: 'Node 24.0.0',
    machine: 'Made up',
    scenarios: listed,
    contenders,
    cells,
  }
}

const whole = runOf(scenarios, (_, group) => ({ real: 20, crowd: 30, write: 40, read: 12_340 })[group] ?? 50)

test("by default, the report is a summary of each group's mean, within 100 columns", () => {
  const lines = textReport(whole, undefined, { cells: false, targets: false }).split('\n')
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100)
  expect(lines.map((line) => line.replaceAll(/ +/g, ' '))).toEqual(
    expect.arrayContaining([
      '| contender | real documents | crowd | small writes | reads | inline use |',
      '| closure | 2.00 | 3.00 | 4.00 | 1234 | 5.00 |',
      '| immer | 2.00 | 3.00 | 4.00 | | *5.00 |',
    ]),
  )
  expect(lines.join()).not.toMatch(/write-4|target/i)
})

test('every cell is in the HTML report and behind a flag, and the targets only behind theirs', () => {
  for (const report of [htmlReport(whole), textReport(whole, undefined, { cells: true, targets: false })]) {
    expect(report).toContain('real-shapes, chained')
    expect(report).not.toMatch(/target/i)
  }
  expect(textReport(whole, undefined, { cells: false, targets: true })).toContain('MISSED')
})

test.each([
  [10, 'Pick refracto/jit'],
  [19, 'Pick refracto, the default'],
  [40, 'Pick refracto, the default'],
])('where closures take 20 and the JIT %i, the advice is: %s', (time, advice) => {
  const own = [{ name: 'your-data', title: 'Change a', group: 'real' }]
  expect(adviceOn(runOf(own, (name) => (name === 'jit' ? time : 20)))).toContain(advice)
})

test('the crowd has as many different paths as it says', () => {
  const { places } = JSON.parse(scenarios.find(({ name }) => name === 'crowd').text())
  expect(new Set(places.map(({ keys }) => keys.join('.'))).size).toBe(CROWD_SIZE)
})
