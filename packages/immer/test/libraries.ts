import { createRequire } from 'node:module'
import * as immer from 'immer'
import { vi } from 'vitest'
import * as ours from '../src/index.js'

immer.enablePatches()
immer.enableMapSet()

/** An example runs on both, so what it expects is known to be what immer does. */
export const libraries = [
  ['refracto/immer', ours],
  ['immer', immer],
] as const

/** `enableArrayMethods` cannot be undone, so it is called on copies that no other test has. */
export async function withArrayMethods(): Promise<typeof libraries> {
  vi.resetModules()
  const mine = await import('../src/index.js')
  vi.resetModules()
  const theirs: typeof immer = createRequire(import.meta.url)('immer')
  theirs.enablePatches()
  theirs.enableMapSet()
  for (const library of [mine, theirs]) library.enableArrayMethods()
  return [
    ['refracto/immer', mine],
    ['immer', theirs],
  ]
}
