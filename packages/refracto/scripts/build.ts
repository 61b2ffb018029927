// Builds the published package: the entry points, and the private packages' output beside them, so that the
// package depends on nothing and holds one copy of core.

import { execSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { transformSync } from 'esbuild'
import manifest from '../package.json' with { type: 'json' }
import { repeatCopies } from './copies.js'

const SCOPE = '@refracto/'
const dist = fileURLToPath(new URL('../dist', import.meta.url))
const homeOf = (name: string): string => join(dist, 'internal', name.slice(SCOPE.length))

function gather(name: string): void {
  const output = dirname(fileURLToPath(import.meta.resolve(name)))
  // tsc leaves the output of deleted sources behind.
  const hasSource = (file: string): boolean =>
    existsSync(join(output, '../src', relative(output, file).replace(/\.(js|d\.ts)$/, '.ts')))
  cpSync(output, homeOf(name), { recursive: true, filter: hasSource })
}

const specifier = (from: string, to: string): string =>
  `./${relative(dirname(from), to).replaceAll(sep, '/')}`.replace('./../', '../')

function relinked(file: string): string {
  const linkTo = (name: string): string => specifier(file, join(homeOf(name), 'index.js'))
  return readFileSync(file, 'utf8').replaceAll(/(?<=['"])@refracto\/[\w-]+(?=['"])/g, linkTo)
}

rmSync(dist, { recursive: true, force: true })
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' })
for (const name of Object.keys(manifest.devDependencies)) if (name.startsWith(SCOPE)) gather(name)
for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
  if (!/\.[jt]s$/.test(file)) continue
  const text = relinked(join(dist, file))
  writeFileSync(join(dist, file), file.endsWith('.js') ? repeatCopies(text) : text)
}

// The same files again as CommonJS, in a folder whose manifest says so. The types move there: declared twice, an
// optic from one side would not fit the other, and an ES module can import CommonJS, but not the other way round.
const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) => /\.[jt]s$/.test(file))
for (const file of files) {
  const [module, copy] = [join(dist, file), join(dist, 'cjs', file)]
  mkdirSync(dirname(copy), { recursive: true })
  if (file.endsWith('.js')) {
    const options = { format: 'cjs', platform: 'node', banner: '"use strict";' } as const
    writeFileSync(copy, transformSync(readFileSync(module, 'utf8'), options).code)
    continue
  }
  cpSync(module, copy)
  // These stay on both sides, since fast-check's types, which they take, are declared for each.
  if (file.includes('conformance')) continue
  if (file.startsWith('internal') && !file.endsWith('index.d.ts')) rmSync(module)
  else writeFileSync(module, `export * from '${specifier(module, copy.replace(/d\.ts$/, 'js'))}'\n`)
}
writeFileSync(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n')
