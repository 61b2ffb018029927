// Bundles programs with Metro, runs them on Hermes, and weighs their bytecode.

import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { findHermes, RUNTIMES_FOLDER } from '@refracto/tooling/hosts/installed'
import { findNode24 } from '@refracto/tooling/hosts/node24'
import { root, run } from './project.js'

const HERMES_COMPILER = join(
  RUNTIMES_FOLDER,
  'node_modules/hermes-compiler/hermesc',
  { darwin: 'osx-bin', win32: 'win64-bin' }[process.platform as string] ?? 'linux64-bin',
  'hermesc',
)

/** Each entry, a program on it that prints 2, and the most bytes of bytecode that it may add. */
const WEIGHED = [
  [
    'refracto',
    "print(library.optic().prop('list').each().modify({ list: [1] }, (n) => n + 1).list[0])",
    240_000,
  ],
  ['refracto/immer', 'print(library.produce({ n: 1 }, (d) => { d.n++ }).n)', 76_000],
  ['refracto/compiled', 'print(library.read({ n: 2 }, "n"))', 185_000],
] as const

/** The setting reaches each write only if `import`, Zustand's `require` and the compiler's import all get one copy. */
const ONE_COPY = `
import { createSlice } from '@reduxjs/toolkit'
import { produce, setAutoFreeze } from 'refracto/immer'
import { immer } from 'zustand/middleware/immer'
import { createStore } from 'zustand/vanilla'

setAutoFreeze(false)
const store = createStore(immer(() => ({ inner: { n: 1 } })))
store.setState((d) => { d.inner.n++ })
const compiled = produce({ inner: { n: 1 } }, (d) => { d.inner.n = 2 })
const { actions, reducer } = createSlice({
  name: 'rows',
  initialState: [],
  reducers: { bumped(rows) { for (const row of rows.filter(({ n }) => n)) row.n++ } },
})
const [row] = reducer([{ n: 1 }], actions.bumped())
print(JSON.stringify([store.getState().inner, compiled.inner, row].map((inner) => [inner.n, Object.isFrozen(inner)])))`

/** The alias, as the manual has it. */
const METRO_CONFIG = `module.exports = { resolver: { resolveRequest: (context, name, platform) =>
  context.resolveRequest(context, name === 'immer' ? 'refracto/immer' : name, platform) } }`

function babelConfig(profile: string): string {
  const preset = createRequire(join(RUNTIMES_FOLDER, 'package.json')).resolve('@react-native/babel-preset')
  const plugin = createRequire(import.meta.url).resolve('unplugin-refracto/babel')
  const presets = [[preset, { unstable_transformProfile: profile }]]
  return `module.exports = ${JSON.stringify({ presets, plugins: [[plugin, { immer: true, include: '**/compiled.js' }]] })}`
}

export function checkMetro(project: string): void {
  for (const part of ['package.json', 'dist'])
    cpSync(join(root, 'packages/refracto', part), join(project, 'node_modules/refracto', part), {
      recursive: true,
    })
  cpSync(join(RUNTIMES_FOLDER, 'node_modules/zustand'), join(project, 'node_modules/zustand'), {
    recursive: true,
  })
  for (const name of ['@reduxjs/toolkit', 'redux', 'redux-thunk', 'reselect'])
    cpSync(join(root, 'node_modules', name), join(project, 'node_modules', name), { recursive: true })
  const files = { 'package.json': '{}', 'metro.config.js': METRO_CONFIG }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text)

  function bundle(entry: string, program: string, profile: string): string {
    const file = join(project, 'bundle.js')
    writeFileSync(join(project, entry), program)
    writeFileSync(join(project, 'babel.config.js'), babelConfig(profile))
    run(RUNTIMES_FOLDER, findNode24(), 'with-metro.mjs', project, entry, file)
    return file
  }

  /** The only Hermes that runs on a command line is older than an application's, so it needs the preset's widest profile. */
  const outputOf = (entry: string, program: string): string =>
    execFileSync(findHermes(), ['-w', bundle(entry, program, 'default')], { encoding: 'utf8' }).trim()

  /** With the profile, the compiler and the flags of React Native's release builds. */
  function bytecodeOf(program: string): number {
    const bytecode = join(project, 'bundle.hbc')
    const flags = ['-w', '-O', '-output-source-map', '-emit-binary', '-out', bytecode]
    execFileSync(HERMES_COMPILER, [...flags, bundle('main.js', program, 'hermes-stable')])
    return statSync(bytecode).size
  }

  const empty = bytecodeOf('print(2)')
  for (const [entry, use, ceiling] of WEIGHED) {
    const program = `import * as library from '${entry}'\n${use}`
    const bytes = bytecodeOf(program) - empty
    console.log(`Metro: ${entry} adds ${bytes} bytes of bytecode`)
    assert.ok(bytes <= ceiling, `${entry} is over its ceiling of ${ceiling} bytes.`)
    assert.equal(outputOf('main.js', program), '2')
  }
  assert.equal(outputOf('compiled.js', ONE_COPY), '[[2,false],[2,false],[2,false]]')
  const copies = readFileSync(join(project, 'bundle.js'), 'utf8').split('refracto.miss').length - 1
  assert.equal(copies, 1, 'The bundle has one copy of core.')
  console.log('Metro: an application with the alias and the compiler has one copy')
}
