// Runs the conformance suite against the built package on Node 24, Bun and Deno.

import { join } from 'node:path'
import { enginePaths, root, run } from './project.js'

const folder = join(root, 'runtimes')

run(folder, 'npm', 'ci')
for (const [runtime = '', ...flags] of [['node'], ['bun'], ['deno', 'run', '--allow-read', '--no-lock']]) {
  const executable = join(folder, 'node_modules/.bin', runtime)
  run(root, executable, '--version')
  run(root, executable, ...flags, 'runtimes/conformance.mjs', ...enginePaths)
}
