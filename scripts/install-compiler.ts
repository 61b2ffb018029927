// The part of the install check that is about unplugin-refracto.

import assert from 'node:assert/strict'
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import manifest from '../packages/unplugin-refracto/package.json' with { type: 'json' }
import { brokenLinks } from './links.js'
import { root, run } from './project.js'

const tools = Object.keys(manifest.exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? [])

const loadsAlone = `
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

for (const tool of ${JSON.stringify(tools)}) {
  const path = 'unplugin-refracto/' + tool
  const [imported, required] = [(await import(path)).default, createRequire(import.meta.url)(path)]
  assert.equal(typeof imported, 'function', path)
  assert.equal(required, imported)
  assert.equal(required.default, imported)
}`

const source = `
import { optic } from 'refracto'
export const renamed = optic().prop('user').prop('name').set({ user: { name: 'Ada' } }, 'Grace')`

/** webpack finds a loader of the plug-in's by its path, and Babel finds the plug-in by its name. */
const compiles = `
const assert = require('node:assert/strict')
const { readFileSync, writeFileSync } = require('node:fs')
const { promisify } = require('node:util')

async function check() {
  const { code } = require('@babel/core').transformFileSync('source.mjs', { plugins: ['unplugin-refracto/babel'] })
  writeFileSync('by-babel.mjs', code)
  await promisify(require('webpack'))({
    mode: 'none',
    entry: './source.mjs',
    externals: /^refracto/,
    output: { path: __dirname, filename: 'by-webpack.cjs', library: { type: 'commonjs2' } },
    plugins: [require('unplugin-refracto/webpack')()],
  })
  for (const [file, { renamed }] of [['by-babel.mjs', await import('./by-babel.mjs')], ['by-webpack.cjs', require('./by-webpack.cjs')]]) {
    assert.match(readFileSync(file, 'utf8'), /refracto.compiled/)
    assert.deepEqual(renamed, { user: { name: 'Grace' } })
  }
}
check()`

const imports = `
${tools.map((tool) => `import ${tool} from 'unplugin-refracto/${tool}'`).join('\n')}
import type { Finding, Options } from 'unplugin-refracto/vite'

const options: Options = { include: ['src/**', /lib/], report: (finding: Finding) => finding.line.toFixed() }
// @ts-expect-error there is no such option
vite({ includes: 'src/**' })`

const configs = `${imports}
export const forVite: import('vite').UserConfig = { plugins: [vite(options)] }
export const forRollup: import('rollup').RollupOptions = { plugins: [rollup(options)] }
export const forWebpack: import('webpack').Configuration = { plugins: [webpack(options)] }
export const forRspack: import('@rspack/core').Configuration = { plugins: [rspack(options)] }
export const forEsbuild: import('esbuild').BuildOptions = { plugins: [esbuild(options)] }
export const forBabel: import('@babel/core').TransformOptions = { plugins: [[babel, options]] }`

/** Linked from the checkout, since installing them would take longer than the rest of the check. */
const LINKED = ['vite', 'rollup', 'webpack', '@rspack/core', 'esbuild', '@babel/core', '@types/babel__core']

function checkTypes(project: string, ...flags: string[]): void {
  for (const compiler of ['typescript', 'typescript-5']) {
    const tsc = join(root, 'node_modules', compiler, 'bin/tsc')
    run(project, 'node', tsc, ...flags, '--module', 'nodenext', '--strict', '--noEmit')
  }
}

/** `project` already has refracto. */
export function tryCompiler(project: string, tarball: string): void {
  console.log(`Installing ${tarball}`)
  run(project, 'npm', 'install', '--save-dev', tarball)
  const installed = join(project, 'node_modules/unplugin-refracto')
  for (const file of ['README.md', 'LICENSE']) assert.ok(readdirSync(installed).includes(file), file)
  assert.deepEqual(brokenLinks(installed), [])

  const folder = join(project, 'compiler')
  mkdirSync(folder)
  const files = {
    'alone.mjs': loadsAlone,
    'alone.mts': imports,
    'alone.cts': imports,
    'source.mjs': source,
    'compiles.cjs': compiles,
    'configs.mts': configs,
    'configs.cts': configs,
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  // First with no tool installed, since a user has only one of them.
  run(folder, 'node', 'alone.mjs')
  checkTypes(folder, 'alone.mts', 'alone.cts')

  for (const name of LINKED) {
    const link = join(folder, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(root, 'node_modules', name), link, 'junction')
  }
  run(folder, 'node', 'compiles.cjs')
  checkTypes(folder, 'configs.mts', 'configs.cts', '--skipLibCheck')
}
