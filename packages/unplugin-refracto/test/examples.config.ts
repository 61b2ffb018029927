// Runs the examples' own tests with the compiler on. See examples.test.ts.

import refracto from 'unplugin-refracto/vite'
import { mergeConfig } from 'vitest/config'
import config from '../../../vitest.config.js'

export default mergeConfig(config, {
  plugins: [
    refracto({ report: ({ file, compiled, reason }) => console.log(compiled ? `compiled ${file}` : reason) }),
  ],
  // That one bundles its own application, which the compiler would not see.
  test: { include: ['examples/*.test.ts'], exclude: ['examples/immer-alias.test.ts'], maxWorkers: 1 },
})
