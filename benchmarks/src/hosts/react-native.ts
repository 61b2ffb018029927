// Turns modules into what React Native would give to Hermes: bundled, and compiled by its Babel preset.

import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { RUNTIMES_FOLDER } from '@refracto/tooling/hosts/installed'
import { build } from 'esbuild'
import { AS_AN_APPLICATION, AS_REACT_NATIVE, plugins } from './host.js'

/** Compiles each module once. A module is given as its text, whose imports start from `benchmarks/src`. */
export class Compiler {
  readonly #files = new Map<string, string>()

  constructor(readonly folder: string) {}

  async compile(modules: readonly string[]): Promise<void> {
    const fresh = [...new Set(modules)].filter((text) => !this.#files.has(text))
    const files = await Promise.all(fresh.map((text) => this.#bundle(text)))
    // Babel is most of the wait, so two of it share the work.
    const halves = [0, 1].map((half) => files.filter((_, index) => index % 2 === half))
    await Promise.all(
      halves
        .filter(({ length }) => length)
        .map((half) =>
          promisify(execFile)(process.execPath, ['for-hermes.mjs', ...half], { cwd: RUNTIMES_FOLDER }),
        ),
    )
  }

  /** An expression that runs a compiled module afresh, and gives its exports. */
  exportsOf(text: string): string {
    const file = this.#files.get(text)
    if (!file) throw new Error('The module has not been compiled.')
    return `(function () {\n'use strict';\n${readFileSync(file, 'utf8')}\nreturn exported\n})()`
  }

  async #bundle(text: string): Promise<string> {
    const outfile = join(this.folder, `module-${this.#files.size}.js`)
    const stdin = { contents: text, resolveDir: fileURLToPath(new URL('..', import.meta.url)) }
    this.#files.set(text, outfile)
    await build({
      ...AS_AN_APPLICATION,
      ...AS_REACT_NATIVE,
      plugins: plugins(),
      stdin,
      outfile,
      format: 'iife',
      globalName: 'exported',
    })
    return outfile
  }
}
