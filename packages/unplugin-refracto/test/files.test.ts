// Whatever a file holds, the compiler does not break its build.

import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { transformSync } from '@babel/core'
import { transformSync as lower } from 'esbuild'
import * as refracto from 'refracto'
import * as compiled from 'refracto/compiled'
import * as draft from 'refracto/draft'
import forBabel from 'unplugin-refracto/babel'
import forRollup from 'unplugin-refracto/rollup'
import { describe, expect, test } from 'vitest'
import { root } from '../../../scripts/project.js'
import { load } from './run.js'

/** What a bundler gets back for a module: nothing, if it is to stay as it is. */
const transform = (code, id, options) => forRollup(options).transform.handler.call({}, code, id)?.code

function inBabel(code, filename, syntax = [], options = {}) {
  const presets = /\.[cm]?tsx?$/.test(filename) ? ['@babel/preset-typescript'] : []
  const parserOpts = { plugins: syntax }
  return transformSync(code, {
    filename,
    presets,
    parserOpts,
    generatorOpts: { importAttributesKeyword: 'with' },
    plugins: [[forBabel, options]],
    configFile: false,
  }).code
}

const modules = { refracto, 'refracto/compiled': compiled, 'refracto/draft': draft, './data.json': {} }

const IMPORT = "import { optic } from 'refracto'\n"
const RUN = "export const run = (s) => optic().prop('a').at(0).set(s, 2)\n"
const PLAIN = IMPORT + RUN

describe.each([
  ['a shebang', 'a.js', `#!/usr/bin/env node\n${PLAIN}`],
  ['a byte order mark', 'a.js', `\uFEFF${PLAIN}`],
  ['CRLF', 'a.js', PLAIN.replaceAll(').', ')\n.').replaceAll('\n', '\r\n')],
  ['a directive', 'a.js', `'use client'\n${PLAIN}`],
  ['a last line that is a comment', 'a.js', `${PLAIN}// the end`],
  ['a comment after the import', 'a.js', `${IMPORT.trim()} // optics\n${RUN}`],
  ['the import last', 'a.mjs', RUN + IMPORT.trim()],
  ['characters outside ASCII', 'a.js', `${IMPORT}const é = '😀\u2028'\n${RUN}`],
  [
    'no semicolons',
    'a.js',
    `${IMPORT};[1].map(String)\nconst a = optic().prop('a')\nexport function run(s) {\nlet t = s\na.at(0).set(s, 3)\nt = a\n.at(0)\n.set(s, 2)\n;[t] = [t]\nreturn a\n.set(t, t.a)\n}`,
  ],
  [
    'comments inside a chain',
    'a.js',
    `${IMPORT}const i = 0\nexport const run = (s) => optic() // root)\n.prop(/* ( */ 'a') /* b\nc */ .at(i // first\n).set(s, // the source\n(2) /* two */, // last\n)`,
  ],
  ['import attributes', 'a.js', `import data from './data.json' with { type: 'json' }\n${PLAIN}`],
  [
    'import assertions',
    'a.js',
    `import data from './data.json' assert { type: 'json' }\n${PLAIN}`,
    ['deprecatedImportAssert'],
  ],
  ['`using`', 'a.ts', `${PLAIN}export function later() { using file = null }`],
  [
    'decorators',
    'a.js',
    `${PLAIN}export const later = (d) => { @d class A { @d accessor b = 1 } }`,
    ['decorators', 'decoratorAutoAccessors'],
  ],
  [
    'decorated parameters',
    'a.ts',
    `${PLAIN}const d = () => {}\nexport const later = () => { class A { constructor(@d b) {} } }`,
    ['decorators-legacy'],
  ],
  [
    'Flow',
    'a.js',
    `// @flow\n${IMPORT}type S = { a: number[] }\n${RUN.replace('(s)', '(s: S)').replace('c()', 'c<S>()')}`,
    ['flow'],
  ],
  ['casts in angle brackets', 'a.ts', IMPORT + RUN.replace('(s, 2)', '(<object>s, 2 as number)')],
  [
    '`import type` first',
    'a.mts',
    `import type { Lens } from 'refracto'\nimport { type Update } from 'refracto'\n${PLAIN}`,
  ],
  [
    'enums, namespaces and overloads',
    'a.ts',
    `${PLAIN}enum E { A }\nnamespace N { export const a = 1 }\nfunction f(): void\nfunction f() {}`,
  ],
  [
    'a type with the name of a value',
    'a.ts',
    `${PLAIN}type run = 1\ninterface I {}\ninterface I {}\ndeclare const I: I`,
  ],
  [
    'a key that is computed once',
    'a.ts',
    `${IMPORT}let n = 0\nconst first = optic<any>().prop('a').at(n++ as number)\nexport const run = (s) => first.set(s, 2)`,
  ],
  [
    'a curried recipe',
    'a.ts',
    "import { produce } from 'refracto/draft'\nexport const run = produce<any>((d: any): void => { d.a![0]++ })",
  ],
])('a file with %s', (_, name, code, syntax) => {
  function outcomeOf(output) {
    const script = lower(output, {
      loader: 'ts',
      target: 'es2022',
      tsconfigRaw: { compilerOptions: { experimentalDecorators: name.endsWith('ts') } },
    }).code
    return [output.includes('refracto/compiled'), load(script.replace(/^#!.*/, ''))(modules).run({ a: [1] })]
  }

  test('compiles as text', () => {
    expect(outcomeOf(transform(code, `/app/${name}`))).toEqual([true, { a: [2] }])
  })

  test('compiles in Babel', () => {
    expect(outcomeOf(inBabel(code, `/app/${name}`, syntax))).toEqual([true, { a: [2] }])
  })
})

test.each([
  ['a syntax error', 'a.js', `${PLAIN}const = @`],
  ['a name that is declared twice', 'a.js', `${PLAIN}let run`],
  ['types in JavaScript', 'a.js', `${PLAIN}opaque type Id = string`],
  ['syntax of the future', 'a.js', `${PLAIN}run |> %()`],
  ['nesting too deep to parse', 'a.js', `${PLAIN}${'['.repeat(50_000)}${']'.repeat(50_000)}`],
  [
    'CommonJS',
    'a.cjs',
    "const { optic } = require('refracto')\nexports.a = optic().prop('a').get({})\nreturn",
  ],
  ['`import = require`', 'a.cts', "import r = require('refracto')\nexport = r.optic().prop('a').get({})"],
  ['only `import type`', 'a.ts', `import type { optic } from 'refracto'\n${RUN}`],
  ['a dynamic import', 'a.js', `const { optic } = await import('refracto')\n${RUN}`],
  ["another package's optic", 'a.js', `import { optic } from 'other' // not 'refracto'\n${RUN}`],
  ['a whole Vue component', 'a.vue', `<script setup>\n${PLAIN}</script>\n<template><p /></template>`],
])('a file with %s is passed on untouched', (_, name, code) => {
  const findings = []
  expect(
    transform(code, `/app/${name}`, { include: '**', report: (each) => findings.push(each) }),
  ).toBeUndefined()
  expect(findings).toEqual([])
})

test.each([
  ['/app/a.tsx', {}, true],
  ['/app/a.ts?v=1', {}, true],
  ['/app/a.ts?raw', {}, false],
  ['/app/a.ts?v=1&url', {}, false],
  ['\0virtual.js', {}, false],
  ['/app/a.md', {}, false],
  ['/app/a.vue?vue&type=script&lang.ts', {}, false],
  ['/app/a.vue?vue&type=script&lang.ts', { include: '**/*.vue' }, true],
  ['/app/node_modules/b/a.js', {}, false],
  ['C:\\app\\node_modules\\b\\a.js', {}, false],
  ['/app/node_modules/b/a.js', { exclude: [] }, true],
  ['/app/a.js', { include: [] }, false],
  ['/app/a.js', { include: [/b\.js$/, '/app/*.js'] }, true],
  ['/app/a.js', { include: /a\.js$/g, exclude: '**/a.*' }, false],
  [resolve('src/.hidden/a.js'), { include: 'src/**' }, true],
  [resolve('src/a.js'), { include: './src/*.{js,ts}' }, true],
  [resolve('lib/src/a.js'), { include: 'src/**' }, false],
  [resolve('../common/a.js'), { include: '../common/**' }, true],
])('whether %j is chosen by %o', (id, options, isChosen) => {
  expect(transform(PLAIN, id, options) !== undefined).toBe(isChosen)
})

test('Babel heeds include and exclude', () => {
  expect(inBabel(PLAIN, '/app/node_modules/a.js')).not.toContain('compiled')
  expect(inBabel(PLAIN, '/app/a.js', [], { include: '**/b.js' })).not.toContain('compiled')
  expect(inBabel(PLAIN, '/app/node_modules/a.js', [], { exclude: [] })).toContain('compiled')
})

test.each([
  [{ report: true }, 'report is a function'],
  [{ include: 1 }, 'take globs and regular expressions'],
  [{ exclude: [null] }, 'take globs and regular expressions'],
  [{ include: '' }, 'take globs and regular expressions'],
  [{ include: ['src/**', '!src/old/**'] }, 'Give "src/old/**" to the other option'],
  [{ includes: 'src/**' }, 'there is no option "includes"'],
])('the options %o are refused', (options, message) => {
  expect(() => forRollup(options)).toThrow(message)
  expect(() => inBabel(PLAIN, '/app/a.js', [], options)).toThrow(message)
})

test.each([null, 'src/**', /src/])('%o is refused as the options', (options) => {
  expect(() => forRollup(options)).toThrow('the options are an object')
})

test("calling Babel's entry as the others are called says what to write", () => {
  expect(() => forBabel({ include: 'src/**' })).toThrow("[['unplugin-refracto/babel', options]]")
})

test('a file that does not mention refracto is not parsed', () => {
  // An escape hides the name from all but a parser.
  expect(transform(PLAIN.replace('refracto', 'refr\\u0061cto'), '/app/a.js')).toBeUndefined()
})

test('a large package that does not use refracto comes out unchanged', () => {
  const folder = join(root, 'node_modules/effect/src')
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'))
  const textOf = (file) => readFileSync(join(folder, file), 'utf8')
  const isChanged = (file, text) => transform(text, join(folder, file), { exclude: [] }) !== undefined
  expect(files.length).toBeGreaterThan(100)
  expect(files.filter((file) => isChanged(file, textOf(file)))).toEqual([])
  // With an import, they are parsed and searched, and their own `get`, `set` and `modify` are left alone.
  const some = files.filter((file) => /^(Ref|HashMap|Struct|Record)\.ts$/.test(file))
  const imported = (file) => `import * as refracto from 'refracto'\n${textOf(file)}`
  const call = "\nrefracto.optic().prop('a').get({})"
  expect(
    some.map((file) => [isChanged(file, imported(file)), isChanged(file, imported(file) + call)]),
  ).toEqual(Array.from({ length: 4 }, () => [false, true]))
})
