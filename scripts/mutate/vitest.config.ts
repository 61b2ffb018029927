import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { AREAS } from './areas.js'

const root = fileURLToPath(new URL('../..', import.meta.url))
const area = AREAS[process.env.AREA ?? '']

export default defineConfig({
  // Stryker mutates a copy of the project, whose node_modules link back to the original. So packages resolve by path.
  resolve: {
    alias: [{ find: /^@refracto\/(?!conformance)([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` }],
  },
  test: {
    root,
    include: area?.tests ?? [],
    setupFiles: ['scripts/mutate/shorten-tests.ts'],
    isolate: false,
    testTimeout: 0,
  },
})
