import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decode } from '../src/json/decode.js'
import { isLong, replaceLongNumbers } from '../src/json/long-numbers.js'
import { parseJson } from '../src/json/parse.js'

test.each([
  ['{\n// why\n"a": 1}', 2, 'a comment'],
  ['{"a": 1 /* why */}', 1, 'a comment'],
  ['# why\n{}', 1, 'a comment'],
  ['{}\n// end', 2, 'a comment'],
  ['{\n"a": 1,\n}', 3, 'a trailing comma before this }. Remove it from line 2'],
  ['[1,\r\n2,]', 2, 'a trailing comma'],
  ['[1,\r2,]', 2, 'a trailing comma'],
  ['{},', 1, 'a trailing comma'],
  ['[1,,2]', 1, 'a comma too many'],
  ['{\n"a": NaN}', 2, 'NaN, which is no number'],
  ['[\n\nInfinity]', 3, 'Infinity, which'],
  ['[-Infinity]', 1, '-Infinity, which'],
  ['[None]', 1, 'None, which JSON does not have. Write null'],
  ['[True]', 1, 'True, which JSON does not have. Write true'],
  ['[undefined]', 1, 'undefined, which'],
  ['```json\n{}\n```', 1, 'a Markdown fence'],
  ['Here it is:\n\n```json\n{}\n```', 3, 'a Markdown fence'],
  ['{}\n```', 2, 'a Markdown fence'],
  ['{"a":1}\n{"a":2}\n', 2, 'one document a line'],
  ['{\n"a":1}\n{"a":2}', 3, 'a second document'],
  ['{}{}', 1, 'a second document'],
  ['{},\n{}', 1, 'a comma after the end'],
  ['"a": 1', 1, 'a field outside any object'],
  ['{\n"a": [1,\n\n', 2, 'it is cut short'],
  ["{\n'a': 1}", 2, 'single quotes'],
  ['{"a": \'b\'}', 1, 'single quotes'],
  ['{“a”: 1}', 1, 'curly quotes'],
  ['{\n  a: 1}', 2, 'an unquoted key'],
  ['{"a": 1, 2: 1}', 1, 'an unquoted key'],
  ['{"a": Ada}', 1, 'text that is not in double quotes'],
  ['{"a": 1\n"b": 2}', 2, 'a missing comma'],
  ['{"a" 1}', 1, 'a missing colon'],
  ['{"a": }', 1, 'a missing value'],
  ['{"a": [1}', 1, 'a } that does not match'],
  ['{}}', 1, 'a } that closes nothing'],
  ['{"a": "C:\\Users"}', 1, 'a backslash that starts no escape'],
  ['{"a": "x\ty"}', 1, 'a tab'],
  ['{"a": "x\ny"}', 1, 'a string with no closing quote'],
  ['{"a": "x}', 1, 'a string with no closing quote'],
  ['{"a": "say "hi""}', 1, 'text after a string'],
  ['[007]', 1, '007, which is no number'],
  ['[0x1F]', 1, '0x1F, which'],
  ['[.5]', 1, '.5, which'],
  ['[+1]', 1, '+1, which'],
  ['[1., 2]', 1, '1., which'],
  ['[12n]', 1, '12n, which'],
  ['{"a":\u00A01}', 1, 'a no-break space'],
  ['{}\n\u200B', 2, 'an invisible character (U+200B)'],
  ['{}\n\uFEFF{}', 2, 'a stray byte-order mark'],
  ['<!doctype html>', 1, 'HTML or XML'],
  ['{\n<<<<<<< HEAD\n}', 2, 'the marker of a merge conflict'],
  ['const data = {}', 1, 'code'],
  ['{};', 1, 'a semicolon'],
  ['name: Ada\n', 1, 'YAML'],
  ['[1, ...]', 1, 'an ellipsis'],
  ['{\\"a\\": 1}', 1, 'an escaped quote'],
  ['{"url": "http://x/*,]", "b": NaN}', 1, 'NaN'],
])('%j is wrong on line %i: %s', (text, line, cause) => {
  expect(() => parseJson(text)).toThrow(`it is not JSON, on line ${line}: ${cause}`)
})

test('the caret is under the mistake, however long the line', () => {
  expect(() => parseJson(`[${'1,'.repeat(1e5)}NaN]`)).toThrow(/\n {2}(1,){15}NaN]\n {32}\^$/)
})

test('a document is called cut short wherever it is cut', () => {
  const text = '{\n "a": [true, false, null, -1.5e+3, "x\\n\\u00e9 y"],\n "b": {"c": {}}\n}'
  for (let end = 1; end < text.length; end++) expect(() => parseJson(text.slice(0, end))).toThrow('cut short')
})

test('whatever JSON.parse refuses gets a line', () => {
  const junk = fc.constantFrom('', ...'{}[]",:\\/\'-.0e \n\t\v\u2028x'.split(''))
  const damaged = fc
    .tuple(fc.json({ maxDepth: 3 }), fc.nat(), junk)
    .map(
      ([text, at, piece]) =>
        `[${text.slice(0, at % text.length)}${piece}${text.slice((at % text.length) + 1)}]`,
    )
  const problemOf = (parse, text) => {
    try {
      return parse(text) && 'none'
    } catch (error) {
      return error.message
    }
  }
  fc.assert(
    fc.property(damaged, (text) => {
      const expected = problemOf(JSON.parse, text) === 'none' ? /^none$/ : /^it is not JSON, on line \d+: \S/
      expect(problemOf(parseJson, text)).toMatch(expected)
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test.each([
  [' \n', 'it is empty'],
  ['\uFEFF', 'it is empty'],
  ['['.repeat(1e5), 'nested too deeply'],
])('a text with no place to point at is named (%#)', (text, problem) => {
  expect(() => parseJson(text)).toThrow(problem)
})

test.each([
  [Buffer.from('{\n"a": "é"}', 'latin1'), 'not text in UTF-8 or UTF-16, from line 2 on'],
  [Buffer.from('{\n"a": "é').subarray(0, -1), 'cut short, in the middle of a character on line 2'],
  [gzipSync('{}'), 'packed with gzip'],
])('bytes that are no text are named (%#)', (bytes, problem) => {
  expect(() => decode(bytes)).toThrow(problem)
})

test.each([
  '9007199254740992',
  '-9007199254740993',
  '1234567890123456800',
  '9007199254740993.0',
  '1.0000000000000001',
  '0.1234567890123456789012',
  '1e999',
  '1E-999',
])('%s is long', (literal) => expect(isLong(literal)).toBe(true))

test.each(['9007199254740991', '-0', '0.0', '0e999', '1.50', '1E3', '1e21', '5e-324', '0.10000000000000001'])(
  '%s is not long',
  (literal) => expect(isLong(literal)).toBe(false),
)

test('digits inside strings are left alone', () => {
  const text = String.raw`["1e999", "\"1e999", "\\", 1e999, "\u1e999"]`
  expect(replaceLongNumbers(text, () => 'long')).toBe(text.replace(', 1e999', ', long'))
})
