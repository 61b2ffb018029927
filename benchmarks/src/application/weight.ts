// What a contender adds to an application before any reducer runs.

import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { quartiles } from '../cell/measure.js'
import type { Weight } from '../results.js'
import type { Application } from './applications.js'
import type { Author } from './authors.js'
import { moduleText, withLibrary } from './module.js'

/** A program that prints how long Node takes to load what a module imports, in nanoseconds. */
function timingImports(text: string): string {
  // monocle-ts and fp-ts have their ES modules for bundlers only.
  const specifiers = Array.from(text.matchAll(/^import (?:.* from )?['"](.*)['"]/gm), ([, specifier = '']) =>
    specifier.replace('/es6/', '/lib/'),
  )
  return `await import('node:os')
const start = process.hrtime.bigint()
for (const specifier of ${JSON.stringify(specifiers)}) await import(specifier)
console.log(String(process.hrtime.bigint() - start))`
}

function timeOf(program: string): number {
  const options = { cwd: fileURLToPath(new URL('.', import.meta.url)), env: { NODE_ENV: 'production' } }
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', program], options))
}

/** The weight of each author's module for an application, by the author's name. Each import is timed in fresh processes, which take turns. */
export function weigh(
  { kinds }: Application,
  authors: readonly Author[],
  starts: number,
): Map<string, Weight> {
  const texts = authors.map(({ form }) => moduleText(form, kinds()))
  const rounds = Array.from({ length: starts }, () => texts.map((text) => timeOf(timingImports(text))))
  const importedIn = `Node ${process.versions.node}`
  return new Map(
    authors.map(({ name }, index) => {
      const bundle = withLibrary(texts[index] ?? '', { minify: true })
      const importTime = quartiles(rounds.map((round) => round[index] ?? Number.NaN)).median
      return [
        name,
        { minified: Buffer.byteLength(bundle), gzipped: gzipSync(bundle).length, importTime, importedIn },
      ]
    }),
  )
}
