/// <reference types="vite/client" />
import type { OpticFunction } from '@refracto/core'
import { createJit } from '@refracto/jit'

const entries = import.meta.glob<OpticFunction>('../../packages/refracto/src/engines/*.ts', {
  eager: true,
  import: 'optic',
})

/** Every engine that has an import path, and the JIT held in each of its tiers, for `describe.each`. */
export const engines: [name: string, optic: OpticFunction][] = [
  ...Object.values(entries).map((optic): [string, OpticFunction] => [optic().engine, optic]),
  ['jit, always compiled', createJit(0)],
  ['jit, never compiled', createJit(Infinity)],
]
