// Installs the packages outside the checkout, from their tarballs and from a git URL, and uses them as a stranger would.
// The git URL installs the last commit, not the working tree.

import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import manifest from '../package.json' with { type: 'json' }
import { tryCompiler } from './install-compiler.js'
import { brokenLinks } from './links.js'
import { enginePaths, importPaths, inTemporaryFolder, pack, root, run } from './project.js'

const needNoPeer = importPaths.filter((path) => path !== 'refracto/conformance')

/** With a second copy of core, optics would not compose, and there would be two `OpticError`s. */
const program = (paths: string[]): string => `
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { OpticError, optic } from 'refracto'

for (const path of ${JSON.stringify(paths)}) {
  const [imported, required] = [await import(path), createRequire(import.meta.url)(path)]
  assert.equal(!Object.keys(imported).length, path === 'refracto/sites', path)
  for (const name of Object.keys(imported)) assert.equal(required[name], imported[name])
}
for (const path of ${JSON.stringify(enginePaths)}) {
  const engine = await import(path)
  assert.deepEqual(optic().prop('a').compose(engine.optic().each()).set({ a: [1] }, 2), { a: [2] })
  assert.equal(engine.OpticError, OpticError)
}
const { applyPatch } = await import('refracto/patch')
assert.throws(() => applyPatch({}, [{}]), OpticError)`

const typedProgram = (paths: string[]): string => `
${paths.map((path, index) => `export * as path${index} from '${path}'`).join('\n')}
import { optic, path } from 'refracto/jit'

export const names = path(optic<{ users: { name: string }[] }>(), 'users*.name')
export const all: string[] = names.collect({ users: [] })
// @ts-expect-error a traversal has no get
names.get({ users: [] })`

/** With no configuration, Jest loads the CommonJS build, in a realm of its own. */
const jestTest = `
test('refracto loads, and works on data of another realm', () => {
  for (const path of ${JSON.stringify(importPaths)})
    expect(!Object.keys(require(path)).length).toBe(path === 'refracto/sites')
  const source = structuredClone({ rows: [{ id: 1 }, { id: 2 }] })
  for (const engine of ${JSON.stringify(enginePaths)}) {
    const { optic, OpticError, path } = require(engine)
    expect(path(optic(), 'rows[id=2].id').set(source, 3)).toEqual({ rows: [{ id: 1 }, { id: 3 }] })
    expect(() => optic().each().collect(1)).toThrow(OpticError)
  }
  const removeFirst = (d) => void d.rows.splice(d.rows.indexOf(source.rows[0]), 1)
  expect(require('refracto/draft').produce(source, removeFirst)).toEqual({ rows: [{ id: 2 }] })
  const { applyPatches, produceWithPatches } = require('refracto/immer')
  const [next, , undo] = produceWithPatches(source, (d) => void d.rows[1].id++)
  expect([next, Object.isFrozen(next.rows[0])]).toEqual([{ rows: [{ id: 1 }, { id: 3 }] }, true])
  expect(applyPatches(next, undo)).toEqual({ rows: [{ id: 1 }, { id: 2 }] })
})`

/** Compilers, and the flags of projects that must find the types. TypeScript 7 has no `node10`. */
const TYPED_PROJECTS = [
  ['typescript', 'typed.mts typed.cts --module nodenext'],
  ['typescript-5', 'typed.mts typed.cts --module nodenext'],
  ['typescript-5', 'typed.cts --module node16'],
  ['typescript-5', 'typed.ts --module commonjs --moduleResolution node10 --target es2020 --esModuleInterop'],
] as const

function tryInstalling(project: string, specifier: string): void {
  console.log(`Installing ${specifier}`)
  mkdirSync(project)
  const files = {
    'package.json': '{ "private": true }',
    'without-peer.mjs': program(needNoPeer),
    'with-peer.mjs': program(importPaths),
    'typed.mts': typedProgram(importPaths),
    'typed.cts': typedProgram(importPaths),
    // fast-check's own types do not resolve under node10.
    'typed.ts': typedProgram(needNoPeer),
    'loads.test.js': jestTest,
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text)
  run(project, 'npm', 'install', specifier)
  assert.deepEqual(brokenLinks(join(project, 'node_modules/refracto')), [])
  run(project, 'node', 'without-peer.mjs')
  run(project, 'npm', 'install', `fast-check@${manifest.devDependencies['fast-check']}`)
  run(project, 'node', 'with-peer.mjs')
  for (const [compiler, flags] of TYPED_PROJECTS) {
    const tsc = join(root, 'node_modules', compiler, 'bin/tsc')
    run(project, 'node', tsc, ...flags.split(' '), '--strict', '--declaration', '--outDir', 'out')
  }
  for (const jest of ['jest', 'jest-29'])
    run(project, 'node', join(root, 'node_modules', jest, 'bin/jest.js'))
}

function packed(name: string, folder: string): string {
  const tarball = join(folder, pack(name, folder))
  run(root, 'publint', 'run', tarball, '--strict')
  run(root, 'attw', tarball, '--format', 'ascii', '--no-summary', '--quiet')
  return tarball
}

inTemporaryFolder((folder) => {
  const project = join(folder, 'from-tarball')
  tryInstalling(project, packed('refracto', folder))
  assert.doesNotMatch(readFileSync(join(project, 'node_modules/refracto/README.md'), 'utf8'), /not on npm/)
  tryCompiler(project, packed('unplugin-refracto', folder))
  tryInstalling(join(folder, 'from-git'), `git+${pathToFileURL(join(root, '.git')).href}`)
})
console.log('The tarballs and the git URL all work.')
