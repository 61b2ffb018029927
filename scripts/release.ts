// Turns the changesets into versions and changelogs, and packs each package that has a new one. It publishes nothing.

import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pack, root, run, versionOf } from './project.js'

/** Compiled code needs `refracto/compiled` as it was when the compiler was built, and runs on every later release. */
function raisePeerOfCompiler(): void {
  const file = join(root, 'packages/unplugin-refracto/package.json')
  const manifest = JSON.parse(readFileSync(file, 'utf8'))
  manifest.peerDependencies.refracto = `>=${versionOf('refracto')}`
  writeFileSync(file, `${JSON.stringify(manifest, undefined, 2)}\n`)
}

/** In the order of publishing. */
const PUBLISHED = ['refracto', 'unplugin-refracto']

const before = PUBLISHED.map(versionOf)
run(root, 'changeset', 'version')
const released = PUBLISHED.filter((name, index) => versionOf(name) !== before[index])
if (!released.length) throw new Error('There is nothing to release. Describe a change with: npx changeset')
if (released.includes('unplugin-refracto')) raisePeerOfCompiler()
// A git URL installs the root package, so it carries the same version.
run(root, 'npm', 'pkg', 'set', `version=${versionOf('refracto')}`)
run(root, 'npm', 'install', '--package-lock-only', '--ignore-scripts')
run(root, 'npm', 'run', 'format')
run(root, 'npm', 'run', 'build')
const commands = released.map((name) => `npm publish ${pack(name, root)}`)
console.log(['Commit the new versions, then run:', ...commands].join('\n  '))
