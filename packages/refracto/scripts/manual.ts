// npm packs only what is inside a package's folder. So the manual is copied in before packing, and removed afterwards.
// The manifest's `files` chooses among the copies.

import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'

const MANUAL = ['README.md', 'LICENSE', 'CONTRIBUTING.md', 'docs', 'examples']

for (const name of MANUAL) {
  const copy = new URL(`../${name}`, import.meta.url)
  rmSync(copy, { recursive: true, force: true })
  if (process.argv[2] === 'copy')
    cpSync(new URL(`../../../${name}`, import.meta.url), copy, { recursive: true })
}

// Whoever reads the packed README has a package, and needs no word on where to get one.
if (process.argv[2] === 'copy') {
  const readme = new URL('../README.md', import.meta.url)
  const forAPackage = 'Install it with `npm install refracto`. In a clone:'
  writeFileSync(
    readme,
    readFileSync(readme, 'utf8').replace(/refracto is not on npm yet\..*?In a clone:/s, forAPackage),
  )
}
