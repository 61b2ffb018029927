import { expect, test } from 'vitest'
import { htmlReport } from '../src/report/html.js'
import { verdictsOf } from '../src/report/targets.js'
import { textReport } from '../src/report/text.js'
import { parseResults } from '../src/results.js'

const application = { group: 'application', cold: false }

/** Made-up times, beside handwritten code's 10. */
const ROWS = [
  [{ name: 'real-a', group: 'real' }, { closure: 11 }],
  [{ name: 'after-60-a', group: 'after-60' }, { closure: 19 }],
  [
    { name: 'app-a', ...application },
    { 'closure-paths': 10, ramda: 20, effect: 90 },
  ],
  [
    { name: 'app-b', ...application },
    { 'closure-paths': 40, ramda: 320, effect: 90 },
  ],
  [{ name: 'cold-a', ...application, cold: true }, { 'closure-paths': 30 }],
  [{ name: 'app-a@hermes', ...application, runtime: 'Hermes 0.12.0' }, { 'closure-paths': 50 }],
]

const saved = JSON.stringify({
  format: 1,
  date: '2026-01-01',
  runtime: 'Node 24.0.0',
  machine: 'Made up',
  full: false,
  scenarios: ROWS.map(([scenario]) => ({ ...scenario, title: scenario.name })),
  contenders: Object.entries({
    handwritten: 'baseline',
    closure: 'engine',
    'closure-paths': 'engine',
    effect: 'peer',
    ramda: 'peer',
  }).map(([name, role]) => ({ name, role })),
  cells: ROWS.flatMap(([{ name }, times]) =>
    Object.entries({ handwritten: 10, ...times }).map(([contender, median]) => ({
      scenario: name,
      input: 'chained',
      contender,
      median,
      low: median,
      high: median,
    })),
  ),
})
const results = parseResults(Buffer.from(saved))

test('the application leads both reports, with React Native beside Node', () => {
  const text = textReport(results, undefined, { cells: false, targets: false }).replaceAll(/ +/g, ' ')
  expect(text.split('\n').filter((line) => /^\| (contender|closure)/.test(line))).toEqual([
    '| contender | Node 24 | Node 24, cold | React Native |',
    '| closure-paths | 2.00 | 3.00 | 5.00 |',
    '| contender | real documents |',
    '| closure | 1.10 |',
    '| contender | real documents, chained |',
    '| closure | 1.90 |',
  ])
  const html = htmlReport(results)
  expect(/<svg.*?<title>(.*?):/s.exec(html)[1]).toBe('An application')
  expect(/<table>.*?<\/table>/s.exec(html)[0]).toContain('<th>React Native</th>')
})

test('each runtime has its own targets, and the fastest peer is the one with the least mean', () => {
  const lines = verdictsOf(results).map(
    ({ target, limit, measured }) => `${target}: ${measured.toFixed(2)} of ${limit}`,
  )
  expect(lines).toEqual([
    'closure-paths against handwritten, mean of the application on Node 24: 2.00 of 2.2',
    'closure-paths against the fastest peer, mean of the application on Node 24: 0.25 of 0.5',
    'closure-paths against handwritten, mean of the application on Node 24, cold: 3.00 of 2.2',
    'closure-paths against handwritten, mean of the application on React Native: 5.00 of 2',
    'closure against handwritten, mean of real documents after 60 hot optics: 1.90 of 1.3',
  ])
})

test("a scenario's runtime must be text", () => {
  expect(() => parseResults(Buffer.from(saved.replace('"Hermes 0.12.0"', '12')))).toThrow(
    'results.scenarios[5].runtime is not a string',
  )
})
