import { createRequire } from 'node:module'
import type * as immer from 'immer'
import { vi } from 'vitest'
import * as ours from '../src/index.js'

const require = createRequire(import.meta.url)

/** A copy whose settings no other test has changed. */
function freshImmer(): typeof immer {
  const copy: typeof immer = require('immer')
  for (const file of Object.keys(require.cache))
    if (/node_modules[/\\]immer[/\\]/.test(file)) delete require.cache[file]
  copy.enablePatches()
  copy.enableMapSet()
  return copy
}

/** An example runs on both, so what it expects is known to be what immer does. */
export const libraries = [
  ['refracto/immer', ours],
  ['immer', freshImmer()],
] as const

/** `enableArrayMethods` cannot be undone, so it is called on copies that no other test has. */
export async function withArrayMethods(): Promise<typeof libraries> {
  vi.resetModules()
  const [mine, theirs] = [await import('../src/index.js'), freshImmer()]
  vi.resetModules()
  for (const library of [mine, theirs]) library.enableArrayMethods()
  return [
    ['refracto/immer', mine],
    ['immer', theirs],
  ]
}
