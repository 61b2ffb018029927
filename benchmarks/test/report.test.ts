import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { htmlReport } from '../src/report/html.js'
import { meanRatio, rowsOf } from '../src/report/rows.js'
import { verdictsOf } from '../src/report/targets.js'
import { textReport } from '../src/report/text.js'
import { parseResults } from '../src/results.js'

// A file as the first format saves it. Every later release must open it, so it never changes.
const saved = readFileSync(new URL('format-1.json', import.meta.url), 'utf8')
const results = parseResults(Buffer.from(saved))
const withChange = (from, to) => parseResults(Buffer.from(saved.replaceAll(from, to)))

describe('saved results', () => {
  test('open whole', () => {
    expect(results).toEqual(JSON.parse(saved))
  })

  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${saved}`)],
    ['UTF-16', Buffer.from(`\uFEFF${saved}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${saved}`, 'utf16le').swap16()],
  ])('open with %s', (_, bytes) => {
    expect(parseResults(bytes)).toEqual(results)
  })

  test.each([
    ['"format": 1', '"format": 2', 'from a later release'],
    ['"format": 1', '"name": "other"', 'not a saved benchmark run'],
    ['"contender": "jit"', '"contender": "JIT"', 'results.cells[1] has an unknown'],
    ['"median": 40', '"median": "40"', 'results.cells[1].median is not a positive number'],
  ])('with %s changed to %s are refused', (from, to, message) => {
    expect(() => withChange(from, to)).toThrow(message)
  })
})

test('a mean is geometric, over the writes that the contender has', () => {
  expect(['jit', 'immer'].map((name) => meanRatio(rowsOf(results), name).toFixed(6))).toEqual([
    '1.000000',
    '30.000000',
  ])
})

test('a target is judged from the cells, and left out without them', () => {
  const verdicts = verdictsOf(results)
  expect(verdicts).toContainEqual({
    target: 'jit against handwritten, worst write',
    limit: 1.3,
    measured: 2,
    where: 'write-4, fixed',
  })
  expect(verdicts.filter(({ target }) => target.includes('batch'))).toEqual([])
})

test('the table has ratios, an empty cell, and the change since a saved run', () => {
  const lines = textReport(withChange('"median": 40', '"median": 60'), results)
    .replaceAll(/ +/g, ' ')
    .split('\n')
  expect(lines).toContain('| write-4, fixed | 20.0 ns | 3.00 | 30.0 | ±5% |')
  expect(lines).toContain('| find, fixed | 100 ns | 0.50 | | ±2% |')
  expect(lines).toContain('| write-4, fixed | +50% | 0% |')
})

test("a saved file's text stays text", () => {
  const hostile = withChange(/write-4|immer|Node 24|Set a field/g, '<script>\\u001b[2J')
  expect(htmlReport(hostile, hostile)).not.toContain('<script')
  expect(textReport(hostile, hostile)).not.toContain('\u001B')
})
