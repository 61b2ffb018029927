// npm packs only what is inside a package's folder. So the manual is copied in before packing, and removed afterwards.
// The manifest's `files` chooses among the copies.

import { cpSync, rmSync } from 'node:fs'

const MANUAL = ['README.md', 'LICENSE', 'CONTRIBUTING.md', 'docs', 'examples']

for (const name of MANUAL) {
  const copy = new URL(`../${name}`, import.meta.url)
  rmSync(copy, { recursive: true, force: true })
  if (process.argv[2] === 'copy')
    cpSync(new URL(`../../../${name}`, import.meta.url), copy, { recursive: true })
}
