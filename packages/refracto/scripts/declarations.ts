// Types are declared once, as CommonJS, and the ES modules share them. Declared twice, an optic from one side would not
// fit the other, and an ES module can import CommonJS, but not the other way round.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'
import type { Module } from './modules.js'

const specifier = (from: string, to: string): string =>
  `./${posix.relative(posix.dirname(from), to)}`.replace('./../', '../')

/** Writes a declaration file, in which the private workspaces are named by where their declarations are. */
function write(file: string, text: string): void {
  const linkTo = (name: string): string => {
    const side = name === 'conformance' && !file.startsWith('dist/cjs') ? 'dist' : 'dist/cjs'
    return specifier(file, `${side}/types/${name}/index.js`)
  }
  mkdirSync(posix.dirname(file), { recursive: true })
  writeFileSync(
    file,
    text.replaceAll(/(?<=['"])@refracto\/([\w-]+)(?=['"])/g, (_, name: string) => linkTo(name)),
  )
}

export function writeDeclarations(modules: readonly Module[], entries: readonly string[]): void {
  for (const { file, workspace, path } of modules.filter((each) => each.path.endsWith('.d.ts'))) {
    const [target, text] = [
      workspace === 'refracto' ? path : `types/${workspace}/${path}`,
      readFileSync(file, 'utf8'),
    ]
    write(`dist/cjs/${target}`, text)
    // The conformance suite takes fast-check's types, which are declared for each side.
    if (target.includes('conformance')) write(`dist/${target}`, text)
  }
  for (const entry of entries.filter((each) => each !== 'conformance')) {
    const file = `dist/${entry}.d.ts`
    write(file, `export * from '${specifier(file, `dist/cjs/${entry}.js`)}'\n`)
  }
}
