// How Rollup and Vite resolve `immer` and `refracto/compiled`.

import { dirname, join } from 'node:path'
import { fileOf } from '../files.js'
import type { Options } from '../options.js'
import { keepsItsImmer } from './dependents.js'
import { ENTRIES } from './externals.js'

interface Resolved {
  readonly id: string
  readonly external?: unknown
}

/** As much of a plug-in's context as this needs. */
interface Context {
  readonly environment?: { readonly mode: string }
  resolve(id: string, importer: string | undefined, options?: object): Promise<Resolved | null>
}

type Resolver = (this: Context, id: string, importer?: string, options?: object) => Promise<Resolved | null>

/** Compiled code must meet the same copy of refracto as its module does. */
async function asTheEntries(context: Context, importer: string, options?: object): Promise<Resolved | null> {
  if (context.environment?.mode === 'dev') return null
  for (const entry of ENTRIES)
    if ((await context.resolve(entry, importer, options).catch(() => null))?.external)
      return { id: 'refracto/compiled', external: true }
  return null
}

/** `root` gives the application's folder, since a dependency may not be able to see refracto. */
export const resolverFor = ({ immer }: Options, root: () => string): Resolver =>
  async function (id, importer, options) {
    if (!importer) return null
    if (id === 'refracto/compiled') return asTheEntries(this, importer, options)
    if (!immer || id !== 'immer' || keepsItsImmer(dirname(fileOf(importer)))) return null
    const from = (file: string): Promise<Resolved | null> => this.resolve('refracto/immer', file, options)
    return (
      (await from(join(root(), 'index.js'))) ??
      (await from(importer)) ?? { id: 'refracto/immer', external: true }
    )
  }
