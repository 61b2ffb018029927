import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { transformFileSync } from '@babel/core'
import ts from 'typescript-5'
import { afterAll, describe, expect, test } from 'vitest'
import { compilers, runCompiler } from '../packages/refracto/test/compile.js'
import { root } from '../scripts/project.js'

const inDocs = readdirSync(join(root, 'docs')).filter((file) => file.endsWith('.md'))
const pages = ['README.md', 'CONTRIBUTING.md', 'examples/README.md', ...inDocs.map((file) => `docs/${file}`)]

// Inside the checkout, so that the samples find their imports.
const folder = join(root, 'node_modules/.cache/samples')
const programOf = (page) => join(folder, page.replaceAll(/\W/g, '-'))

const read = (page) => readFileSync(join(root, page), 'utf8')
const blocksOf = (page, label) =>
  Array.from(read(page).matchAll(new RegExp(`^\`\`\`${label}\n(.*?)^\`\`\``, 'gms')), ([, text]) => text)

/** Turns each `expression // => value` into an assertion. */
function withAssertions(code) {
  const file = ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest)
  let result = code
  const visit = (node) => {
    node.getChildren(file).toReversed().forEach(visit)
    const comment = ts.isExpressionStatement(node) && /^ \/\/ => (.*)/.exec(code.slice(node.end))
    if (!comment) return
    const assertion = `assert.deepStrictEqual<unknown>(${node.getText(file)}, ${comment[1]})`
    result = result.slice(0, node.getStart(file)) + assertion + result.slice(node.end + comment[0].length)
  }
  visit(file)
  return `import assert from 'node:assert'\n${result}`
}

const withSamples = pages.filter((page) => blocksOf(page, 'ts').length)

// Not in a hook, whose time limit a busy machine would exceed.
mkdirSync(folder, { recursive: true })
for (const page of withSamples)
  writeFileSync(`${programOf(page)}.mts`, withAssertions(blocksOf(page, 'ts').join('\n')))
const compilerOptions = {
  strict: true,
  module: 'nodenext',
  target: 'es2023',
  types: ['node'],
  skipLibCheck: true,
}
writeFileSync(
  join(folder, 'tsconfig.json'),
  JSON.stringify({ compilerOptions, files: withSamples.map((page) => `${programOf(page)}.mts`) }),
)
const errors = compilers.map(([, tsc]) => runCompiler(tsc, folder, '-p', '.')).join('')

afterAll(() => rmSync(folder, { recursive: true }))

test('every sample compiles', () => {
  expect(errors).toBe('')
})

const findings = []

describe.each(withSamples)('%s', (page) => {
  test('runs, with the results and the output that it shows', () => {
    expect(readFileSync(`${programOf(page)}.mts`, 'utf8')).not.toContain('// =>')
    const { stdout, stderr } = spawnSync(process.execPath, [`${programOf(page)}.mjs`], { encoding: 'utf8' })
    expect({ stdout, stderr }).toEqual({ stdout: blocksOf(page, 'text output').join(''), stderr: '' })
  })

  test('does the same after unplugin-refracto', () => {
    const plugins = [
      ['unplugin-refracto/babel', { exclude: [], report: (finding) => findings.push(finding) }],
    ]
    const file = `${programOf(page)}.compiled.mjs`
    writeFileSync(file, transformFileSync(`${programOf(page)}.mjs`, { plugins }).code)
    const { stdout, stderr } = spawnSync(process.execPath, [file], { encoding: 'utf8' })
    expect({ stdout, stderr }).toEqual({ stdout: blocksOf(page, 'text output').join(''), stderr: '' })
  })
})

test('unplugin-refracto compiled many calls of the samples, and failed on none', () => {
  expect(findings.filter(({ compiled }) => compiled).length).toBeGreaterThan(30)
  expect(findings.filter(({ reason }) => reason?.includes('the compiler failed'))).toEqual([])
})

test.each(pages)('the links in %s lead somewhere', (page) => {
  const prose = read(page).replaceAll(/```.*?```|`[^`]*`/gs, '')
  const targets = Array.from(prose.matchAll(/\]\((?!https:)([^)#]+)/g), ([, target]) => target)
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([])
})
