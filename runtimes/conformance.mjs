// Runs the conformance suite on the engines named in the arguments, in whatever runtime runs this file.

import process from 'node:process'
import { checkEngine } from 'refracto/conformance'

for (const path of process.argv.slice(2)) {
  const { optic } = await import(path)
  checkEngine(optic, { seed: 1 })
  console.log(`  ${path} conforms`)
}
