// Holds small programs, bundled as an application would be, to their ceilings.

import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { compiled } from '../benchmarks/src/compiled.js'
import { enginePaths, importPaths, root } from './project.js'

/** In bytes. */
type Ceiling = readonly [minified: number, gzipped: number]

const oneChain = (entry: string): string => `import { optic } from '${entry}'
console.log(optic().prop('list').each().modify({ list: [1] }, (n) => n + 1))`

const WITH_PATH_AND_BATCH = `import { add, append, batch, merge, optic, path } from 'refracto'
const root = optic()
console.log(batch(
  path(root, 'rows[id=$].count', 1).modify(add(1)),
  root.prop('log').modify(append('added')),
  root.prop('user').modify(merge({ isActive: true })),
))`

/** An engine is weighed with one chain, and any other entry with all that it exports. */
const CEILINGS: Partial<Record<string, Ceiling>> = {
  refracto: [40_000, 10_500],
  'refracto/closure': [40_000, 10_500],
  'refracto/jit': [38_500, 13_100],
  'refracto/van-laarhoven': [28_000, 9_800],
  'refracto/proxy': [32_500, 11_200],
  'refracto/immer': [33_500, 11_300],
  'refracto/draft': [48_500, 16_700],
  'refracto/state': [2_000, 900],
  'refracto/patch': [25_500, 9_000],
  'refracto/store': [37_500, 13_300],
  'refracto/engine': [27_500, 9_500],
  'refracto/compiled': [65_500, 23_000],
  'refracto/conformance': [70_000, 24_500],
  'refracto/sites': [160_000, 3_000],
}

const OF_A_NEW_ENGINE: Ceiling = [40_000, 13_000]

function bundle(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['fast-check'],
    write: false,
  })
  return outputFiles[0]?.text ?? ''
}

function hold(name: string, text: string, [mostMinified, mostGzipped]: Ceiling): void {
  const [minified, gzipped] = [Buffer.byteLength(text), gzipSync(text).length]
  const isOver = minified > mostMinified || gzipped > mostGzipped
  const complaint = isOver ? `: over its ceiling of ${mostMinified} and ${mostGzipped}` : ''
  console.log(`${name.padEnd(30)} ${minified} bytes minified, ${gzipped} gzipped${complaint}`)
  if (isOver) process.exitCode = 1
}

/** Words that only the functions, the paths and the add-ons have. */
const OF_UNUSED_CODE = /findOrElse|mergeDeep|A path is a string|batch takes|immer-draftable|subscribe/

const everythingElse = importPaths
  .filter((path) => path !== 'refracto/sites' && path !== 'refracto/conformance')
  .map((path, index) => `import * as unused${index} from '${path}'`)
  .join('\n')

for (const entry of enginePaths) {
  const text = bundle(oneChain(entry))
  hold(entry, text, CEILINGS[entry] ?? OF_A_NEW_ENGINE)
  assert.equal(
    /\b(Function|eval)\b/.test(text),
    entry === 'refracto/jit',
    `Only the JIT may evaluate code, and ${entry} differs.`,
  )
  assert.doesNotMatch(text, OF_UNUSED_CODE, `${entry} holds code that the program does not use.`)
  assert.equal(
    bundle(`${oneChain(entry)}\n${everythingElse}`).length,
    text.length,
    `Unused imports add to ${entry}.`,
  )
}
hold('refracto, with path and batch', bundle(WITH_PATH_AND_BATCH), [62_000, 18_000])
const afterCompiling = bundle(compiled(WITH_PATH_AND_BATCH, 'program.js'))
hold('the same, compiled', afterCompiling, [52_000, 14_000])
assert.doesNotMatch(
  afterCompiling,
  /Bad path|immer-draftable/,
  'Compiled paths need no parser, and no drafts.',
)
for (const entry of importPaths.filter((path) => !enginePaths.includes(path)))
  hold(entry, bundle(`export * from '${entry}'`), CEILINGS[entry] ?? [0, 0])
