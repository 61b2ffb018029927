export interface Area {
  readonly code: string[]
  readonly tests: string[]
}

/** A mutant that survives runs every test that reaches it, so each area has only the tests that are about it. */
export const AREAS: Record<string, Area> = {
  patches: { code: ['packages/patch/src/**/*.ts'], tests: ['packages/patch/src/**/*.test.ts'] },
  kernel: {
    code: ['packages/drafts/kernel/src/*.ts'],
    tests: ['packages/{drafts/*,engines/proxy,compiled}/src/**/*.test.ts'],
  },
  careful: {
    code: ['packages/drafts/careful/src/**/*.ts'],
    tests: ['packages/drafts/careful/src/**/*.test.ts'],
  },
  immer: {
    code: ['packages/drafts/immer/src/**/*.ts'],
    tests: ['packages/{drafts/immer,compiled}/src/**/*.test.ts'],
  },
  copying: {
    code: ['packages/core/src/data/*.ts', 'packages/engines/jit/src/ownership.ts'],
    tests: [
      'packages/{core,engines/jit}/src/**/*.test.ts',
      'packages/functions/src/*.test.ts',
      'packages/refracto/test/{sharing,sorts}.test.ts',
    ],
  },
}
