// Turns the changesets into a version and a changelog, and packs the package. It publishes nothing.

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './project.js'

run(root, 'changeset', 'version')
const { version } = JSON.parse(readFileSync(join(root, 'packages/refracto/package.json'), 'utf8'))
// A git URL installs the root package, so it carries the same version.
run(root, 'npm', 'pkg', 'set', `version=${version}`)
run(root, 'npm', 'install', '--package-lock-only', '--ignore-scripts')
run(root, 'npm', 'run', 'format')
run(root, 'npm', 'run', 'build')
run(root, 'npm', 'pack', '--workspace', 'packages/refracto', '--loglevel', 'warn')
console.log(`Commit the new version, then run: npm publish refracto-${version}.tgz`)
