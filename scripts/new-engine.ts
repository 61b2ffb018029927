// Makes a working engine, already in the conformance run, the benchmark and the import paths.

import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { engineFiles, NameError } from './engine-files.js'
import { root, run } from './project.js'

const name = process.argv.slice(2).join(' ')

try {
  const files = engineFiles(root, name)
  for (const [path, text] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  run(root, 'oxfmt', ...files.keys())
  // This links the new workspace, and builds.
  run(root, 'npm', 'install')
  console.log(`
refracto/${name} works. Make it your own in packages/engines/${name}/src/index.ts, then:
  npx vitest run conformance/test/engines -t ${name}
  npm run bench -- --contender ${name},closure`)
} catch (error) {
  if (!(error instanceof NameError)) throw error
  console.error(error.message)
  process.exitCode = 2
}
