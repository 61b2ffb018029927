import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { spellingAdvice } from '@refracto/tooling/paths/advice'
import { optic, path } from 'refracto'
import { expect, test } from 'vitest'
import { manualFiles } from '../scripts/manual.js'

const index = readFileSync(new URL('../src/index.html', import.meta.url), 'utf8')

test('every link of the page and of its manual leads to a file that is built', () => {
  const files = new Map([...manualFiles(), ['index.html', index]])
  const targets = [...files]
    .filter(([name]) => name.endsWith('.html'))
    .flatMap(([name, html]) =>
      Array.from(html.matchAll(/<(?:a|img) (?:href|src)="(?!https:)([^"#]+)/g), ([, target]) =>
        posix.join(posix.dirname(name), target),
      ),
    )
  expect(files.get('manual/docs/paths.html')).toContain('<h1 id="path-syntax">')
  expect(targets).toContain('manual/docs/paths.html')
  expect(targets.filter((target) => !files.has(target))).toEqual([])
})

test('the paths in the help are well formed, and their JSONPath is recognised', () => {
  const rows = index
    .split('<tr>')
    .map((row) => Array.from(row.matchAll(/<code>(.*?)<\/code>/g), ([, code]) => code))
  expect(rows.filter((row) => row.length).length).toBeGreaterThan(5)
  const stepsOf = (text) => String(path(optic(), text)).replace("['content-type']", ".'content-type'")
  const ours = rows.flatMap((row) => row.slice(0, 1)).map(stepsOf)
  const theirs = rows.flatMap((row) => row.slice(1, 2)).map((text) => stepsOf(spellingAdvice(text, {}).path))
  expect(ours).toEqual(expect.arrayContaining(theirs))
})
