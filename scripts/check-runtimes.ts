// Runs the conformance suite against the built package on Node 24, Bun, Deno, workerd and Hermes, and a
// compiled application on Hermes, and programs that Metro has bundled.

import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { findHermes } from '@refracto/tooling/hosts/installed'
import { findNode24 } from '@refracto/tooling/hosts/node24'
import { buildSync } from 'esbuild'
import {
  expectedFindings,
  expectedResults,
  main,
  withoutColumns,
} from '../packages/unplugin-refracto/test/application/expected.js'
import { checkMetro } from './check-metro.js'
import { enginePaths, inTemporaryFolder, root, run } from './project.js'

const folder = join(root, 'runtimes')
const executable = (name: string): string => join(folder, 'node_modules/.bin', name)

/** One file, for the runtimes that load no packages. `ending` calls `check`. */
function bundle(file: string, format: 'esm' | 'iife', ending: string, conditions = ['module']): void {
  const imports = enginePaths.map((path, index) => `import * as engine${index} from '${path}'`)
  const engines = enginePaths.map((path, index) => `'${path}': engine${index}`)
  const contents = `${imports.join('\n')}
import { checkAll } from './checks.mjs'
const check = (log) => checkAll({ ${engines.join(', ')} }, log)
${ending}`
  buildSync({ stdin: { contents, resolveDir: folder }, bundle: true, format, conditions, outfile: file })
}

function checkWorkerd(temporary: string): void {
  bundle(join(temporary, 'worker.js'), 'esm', 'export default { test: () => check(console.log) }')
  const worker =
    '(modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01")'
  const config = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "refracto", worker = ${worker})]);`
  writeFileSync(join(temporary, 'config.capnp'), config)
  run(temporary, executable('workerd'), '--version')
  run(temporary, executable('workerd'), 'test', 'config.capnp')
}

function checkHermes(temporary: string): void {
  const file = join(temporary, 'hermes.js')
  bundle(file, 'iife', 'check(print)', ['react-native'])
  run(folder, findNode24(), 'for-hermes.mjs', file)
  const output = execFileSync(findHermes(), ['-w', file], { encoding: 'utf8' })
  console.log(`Hermes\n${output}`)
  assert.match(output, /the add-ons work/)
}

/** As Metro does it: the compiler and React Native's preset go over each source in one pass, which is then bundled. */
function checkCompilerOnHermes(temporary: string): void {
  const [application, file] = [join(temporary, 'main.js'), join(temporary, 'hermes.js')]
  const compile = (source: string, output: string): string =>
    execFileSync(findNode24(), ['with-compiler.mjs', source, output], { cwd: folder, encoding: 'utf8' })
  compile(join(dirname(main), 'state.ts'), join(temporary, 'state.js'))
  assert.deepEqual(withoutColumns(JSON.parse(compile(main, application))), expectedFindings)
  buildSync({
    stdin: { contents: "print(JSON.stringify(require('./main.js').results()))", resolveDir: temporary },
    nodePaths: [join(root, 'node_modules')],
    bundle: true,
    conditions: ['react-native'],
    outfile: file,
  })
  run(folder, findNode24(), 'for-hermes.mjs', file)
  assert.deepEqual(
    JSON.parse(execFileSync(findHermes(), ['-w', file], { encoding: 'utf8' })),
    expectedResults,
  )
  console.log('A compiled application is right on Hermes')
}

run(folder, 'npm', 'ci')
const commands = [
  [findNode24()],
  [executable('bun')],
  [executable('deno'), 'run', '--allow-read', '--no-lock'],
]
for (const [runtime = '', ...flags] of commands) {
  run(root, runtime, '--version')
  run(root, runtime, ...flags, 'runtimes/conformance.mjs', ...enginePaths)
}
inTemporaryFolder(checkWorkerd)
inTemporaryFolder(checkHermes)
inTemporaryFolder(checkCompilerOnHermes)
inTemporaryFolder(checkMetro)
