import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { AREAS } from './areas.js'

const root = fileURLToPath(new URL('../..', import.meta.url))
const workspaces = ['packages', 'packages/engines', 'packages/drafts'].flatMap((folder) =>
  readdirSync(root + folder).map((name) => ({
    find: `@refracto/${name}`,
    replacement: `${root}${folder}/${name}/src/index.ts`,
  })),
)
workspaces.push({ find: '@refracto/conformance', replacement: `${root}conformance/src` })
const area = AREAS[process.env.AREA ?? '']

export default defineConfig({
  // Stryker mutates a copy of the project, whose node_modules link back to the original. So packages resolve by path.
  resolve: {
    alias: workspaces,
  },
  test: {
    root,
    include: area?.tests ?? [],
    setupFiles: ['scripts/mutate/shorten-tests.ts'],
    isolate: false,
    testTimeout: 0,
  },
})
