import fc from 'fast-check'
import { checkLaws } from 'refracto/conformance'
import { expect, test } from 'vitest'
import { column, shells } from './delimited.js'

test('a column is read and written inside the text', () => {
  const file = 'root:x:0:0::/root:/bin/sh\nwww:x:33:33::/srv:/bin/false\n'
  expect(shells.collect(file)).toEqual(['/bin/sh', '/bin/false'])
  expect(shells.when((shell) => shell === '/bin/sh').set(file, '/bin/zsh')).toBe(
    file.replace('/bin/sh', '/bin/zsh'),
  )
})

test('the lens is lawful, unless a value holds the delimiter', () => {
  const word = fc.stringMatching(/^[a-c]{0,3}$/)
  const source = fc.array(word, { minLength: 2 }).map((words) => words.join(':'))
  expect(() => checkLaws(column(1, ':'), { source, focus: word, seed: 1 })).not.toThrow()
  expect(() => checkLaws(column(1, ':'), { source, focus: fc.constant('a:b'), seed: 1 })).toThrow('set-get')
})
