import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// Stryker mutates a copy of the project, whose node_modules link back to the original. So packages resolve by path.
const packages = fileURLToPath(new URL('packages', import.meta.url))

export default defineConfig({
  resolve: {
    alias: [{ find: /^@refracto\/(?!conformance)([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }],
  },
  test: {
    include: [
      'packages/{core,functions,jit,patch,proxy}/src/**/*.test.ts',
      'packages/refracto/test/{sharing,sorts}.test.ts',
    ],
    setupFiles: ['scripts/skip-large-tests.ts'],
    isolate: false,
    testTimeout: 0,
  },
})
