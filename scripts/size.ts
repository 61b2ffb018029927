// Holds a small program's bundle to its budget, minified and gzipped.

import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { enginePaths, importPaths, root } from './project.js'

const BUDGETS = new Map([
  ['refracto', 10_800],
  ['refracto/jit', 13_000],
])

/** For all that `refracto/immer` exports. */
const IMMER_BUDGET = 9_700

/** The bundle's text, and the files that gave to it. */
function bundle(contents: string): { text: string; files: string[] } {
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

const programOn = (entry: string, unusedImports = ''): string => `import { optic } from '${entry}'
${unusedImports}
console.log(optic().prop('list').each().modify({ list: [1] }, (n) => n + 1))`

function holdToBudget(entry: string, text: string, budget = Infinity): void {
  const [gzipped, minified] = [gzipSync(text).length, Buffer.byteLength(text)]
  console.log(`${entry.padEnd(24)} ${gzipped} bytes gzipped, ${minified} minified`)
  assert.ok(gzipped <= budget, `${entry} is over its budget of ${budget} bytes gzipped.`)
}

const everythingElse = importPaths
  .map((path, index) => `import * as unused${index} from '${path}'`)
  .join('\n')

for (const entry of enginePaths) {
  const { text, files } = bundle(programOn(entry))
  holdToBudget(entry, text, BUDGETS.get(entry))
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
  assert.deepEqual(bundle(programOn(entry, everythingElse)).files, files, `Unused imports add to ${entry}.`)
}

const immer = bundle(`export * from 'refracto/immer'`)
holdToBudget('refracto/immer', immer.text, IMMER_BUDGET)
assert.deepEqual(
  immer.files.filter((file) => !/internal\/(immer|drafts|core\/data|core\/errors)\b/.test(file)),
  [],
  'refracto/immer holds more than drafts and copying.',
)
