import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Finding } from '../../src/options.js'

export const main: string = fileURLToPath(new URL('main.tsx', import.meta.url))

/** The numbers of the lines whose closing comment has a word. */
export const linesThat = (word: string): number[] =>
  readFileSync(main, 'utf8')
    .split('\n')
    .flatMap((line, index) => (line.split(' // ')[1]?.includes(word) ? [index + 1] : []))

export const expectedFindings: object[] = linesThat('compiles').map((line) => ({
  file: main,
  line,
  compiled: true,
}))

export const withoutColumns = (findings: readonly Finding[]): object[] =>
  findings.map(({ column: _column, ...rest }) => rest)

export const expectedResults: object = {
  votes: [5, 1, 2],
  view: 'First: 5',
  owner: ['Grace', true],
  guests: ['Guest 1', 'Guest 2'],
  shares: true,
  source: [0, 0],
}
