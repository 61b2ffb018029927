// A build may lower the library's own spreads to `Object.assign`, which takes a field named `__proto__` for the prototype.
// oxlint-disable typescript/no-meaningless-void-operator -- `void` keeps a short recipe from returning a value
// oxlint-disable vitest/expect-expect -- `expectKept` asserts

import { compileFunction } from 'node:vm'
import { buildSync } from 'esbuild'
import typescript from 'typescript-5'
import { expect, test } from 'vitest'

const ENGINES = ['closure', 'jit', 'van-laarhoven', 'proxy']
const ENTRIES = [...ENGINES, 'immer', 'draft']

const { outputFiles } = buildSync({
  stdin: {
    contents: ENTRIES.map((entry) => `export * as '${entry}' from 'refracto/${entry}'`).join('\n'),
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  format: 'cjs',
  write: false,
})
const { outputText } = typescript.transpileModule(outputFiles[0].text, {
  compilerOptions: { target: 'es2017' },
})
const bundle = { exports: {} }
compileFunction(outputText, ['module'])(bundle)

const sourceWith = (fields) => JSON.parse(`{"__proto__":{"isAdmin":true}${fields}}`)

function expectKept(update, fields) {
  // Enough for every tier of an engine.
  const results = Array.from({ length: 3000 }, () => update(sourceWith(',"n":1')))
  const seen = new Set(results.map((result) => `${JSON.stringify(result)} ${result.isAdmin}`))
  expect([...seen]).toEqual([`${JSON.stringify(sourceWith(fields))} undefined`])
}

test('the bundle has no spread of an object left', () => {
  expect(outputText).toContain('Object.assign({}, source)')
  expect(outputText).not.toContain('{ ...source }')
})

test.each(ENGINES)('%s keeps the field', (engine) => {
  const { add, batch, json, merge, omit, optic } = bundle.exports[engine]
  const n = optic().prop('n')
  expectKept((source) => n.set(source, 2), ',"n":2')
  expectKept((source) => optic().entry('n').remove(source), '')
  expectKept(batch(n.modify(add(1)), optic().prop('m').set(1)), ',"n":2,"m":1')
  expectKept((source) => omit(optic(), 'x').prop('n').set(source, 2), ',"n":2')
  expectKept((source) => merge(source)({}), ',"n":1')
  expectKept((source) => JSON.parse(json(optic()).prop('n').set(JSON.stringify(source), 2)), ',"n":2')
})

test.each(['immer', 'draft'])('%s keeps the field', (entry) => {
  const { produce } = bundle.exports[entry]
  expectKept(
    produce((d) => void d.n++),
    ',"n":2',
  )
  expectKept(
    produce((d) => void delete d.n),
    '',
  )
})
