/// <reference types="vite/client" />
import { createClosures } from '@refracto/closure'
import { type OpticFunction, takeSite } from '@refracto/core'
import { createJit } from '@refracto/jit'

const entries = import.meta.glob<OpticFunction>('../../packages/refracto/src/engines/*.ts', {
  eager: true,
  import: 'optic',
})

/** Every engine that has an import path, and the tiered ones held in each of their tiers, for `describe.each`. */
export const engines: [name: string, optic: OpticFunction][] = [
  ...Object.values(entries).map((optic): [string, OpticFunction] => [optic().engine, optic]),
  ['closure, always hot', createClosures(0, takeSite)],
  ['jit, always compiled', createJit(0)],
  ['jit, never compiled', createJit(Infinity)],
]
