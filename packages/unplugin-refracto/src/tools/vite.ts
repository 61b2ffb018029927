// Vite takes a module in three ways: it bundles dependencies ahead for the browser, leaves them to Node on the server,
// and transforms the rest. `immer` must be one module in each.

import { resolve } from 'node:path'
import type { Options } from '../options.js'
import { dependentsIn } from './dependents.js'
import { aliasForEsbuild } from './esbuild.js'
import { resolverFor } from './rollup.js'

interface Config {
  readonly root?: string
  readonly ssr?: { readonly noExternal?: unknown }
}

export function hooksForVite(options: Options): object {
  let root = process.cwd()
  const resolveId = resolverFor(options, () => root)
  function config(
    this: { meta?: { rolldownVersion?: string } } | undefined,
    given: Config,
  ): object | undefined {
    root = resolve(given.root ?? '')
    if (!options.immer) return undefined
    const name = 'refracto-immer'
    const ahead = this?.meta?.rolldownVersion
      ? { rolldownOptions: { plugins: [{ name, resolveId }] } }
      : { esbuildOptions: { plugins: [{ name, setup: (build: never) => aliasForEsbuild(build, root) }] } }
    return {
      optimizeDeps: { include: ['refracto/immer', 'refracto/compiled'], ...ahead },
      ssr: given.ssr?.noExternal === true ? {} : { noExternal: ['immer', 'refracto', ...dependentsIn(root)] },
    }
  }
  return { config, resolveId }
}
