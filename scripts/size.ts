// Holds a small program's bundle to its budget, minified and gzipped.

import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { enginePaths, importPaths, root } from './project.js'

const BUDGETS = new Map([
  ['refracto', 10_500],
  ['refracto/jit', 12_500],
])

/** The bundle's text, and the files that gave to it. */
function bundle(entry: string, unusedImports = ''): { text: string; files: string[] } {
  const contents = `import { optic } from '${entry}'
${unusedImports}
console.log(optic().prop('list').each().modify({ list: [1] }, (n) => n + 1))`
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs))
  return {
    text: outputFiles[0]?.text ?? '',
    files: inputs
      .filter(([, { bytesInOutput }]) => bytesInOutput)
      .map(([file]) => file)
      .toSorted(),
  }
}

const everythingElse = importPaths
  .map((path, index) => `import * as unused${index} from '${path}'`)
  .join('\n')

for (const entry of enginePaths) {
  const { text, files } = bundle(entry)
  const [gzipped, minified] = [gzipSync(text).length, Buffer.byteLength(text)]
  console.log(`${entry.padEnd(24)} ${gzipped} bytes gzipped, ${minified} minified`)
  const budget = BUDGETS.get(entry) ?? Infinity
  assert.ok(gzipped <= budget, `${entry} is over its budget of ${budget} bytes gzipped.`)
  assert.equal(
    /\b(Function|eval)\b/.test(text),
    entry === 'refracto/jit',
    `Only the JIT may evaluate code, and ${entry} differs.`,
  )
  const unused = /internal\/(path|state|store|patch|conformance|functions|recipes|immer)\//
  assert.deepEqual(
    files.filter((file) => unused.test(file)),
    [],
    `${entry} holds code that the program does not use.`,
  )
  assert.deepEqual(bundle(entry, everythingElse).files, files, `Unused imports add to ${entry}.`)
}
