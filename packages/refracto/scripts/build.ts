// Builds the published package. The private workspaces are bundled into it, so that it depends on nothing.

import { rmSync, writeFileSync } from 'node:fs'
import { type Plugin, rollup } from 'rollup'
import manifest from '../package.json' with { type: 'json' }
import { repeatingCopies } from './copies.js'
import { writeDeclarations } from './declarations.js'
import { compileModules, MODULES } from './modules.js'

rmSync('dist', { recursive: true, force: true })
const modules = compileModules()

/** Such as `engines/jit`. */
const entries = Object.values(manifest.exports).flatMap((target) =>
  typeof target === 'string' ? [] : [target.import.replace(/^\.\/dist\/|\.js$/g, '')],
)

const fileOf = (workspace: string | undefined, path: string): string =>
  modules.find((each) => each.workspace === workspace && each.path === path)?.file ?? ''

const findingWorkspaces: Plugin = {
  name: 'finding-workspaces',
  resolveId: (specifier) => fileOf(/^@refracto\/(.*)/.exec(specifier)?.[1], 'index.js') || null,
}

/** Metro and Node load chunks whole, so what drafts and compiled code need of larger workspaces is kept apart. */
const PARTS = {
  data: /^core\/(data\/|errors|lists|copies)/,
  compiled: /^path\/precompiled\./,
  'parsed-paths': /^path\/(follow|integers|match|scanner|segments|text)\.|^functions\/(combine|overlap)\./,
}

/** Each workspace is one chunk, which all entries share, so a program holds one copy of core. The large banks stay in `refracto/sites`. */
function chunkOf(file: string): string | undefined {
  const { workspace, path = '' } = modules.find((each) => each.file === file) ?? {}
  if (workspace === 'refracto' || path.endsWith('more-sites.js')) return undefined
  return Object.entries(PARTS).find(([, files]) => files.test(`${workspace}/${path}`))?.[0] ?? workspace
}

async function bundle(format: 'es' | 'cjs', dir: string, ...plugins: Plugin[]): Promise<void> {
  const build = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry, fileOf('refracto', `${entry}.js`)])),
    external: Object.keys(manifest.peerDependencies),
    treeshake: { moduleSideEffects: false },
    plugins: [findingWorkspaces, ...plugins],
    onwarn: ({ message }) => {
      throw new Error(message)
    },
  })
  await build.write({
    format,
    dir,
    chunkFileNames: 'chunks/[name].js',
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    generatedCode: { constBindings: true },
    esModule: true,
    interop: 'auto',
  })
}

await bundle('es', 'dist', repeatingCopies)
// CommonJS is for React Native and Jest. Hermes interprets, and so gains nothing by copies of sites.
await bundle('cjs', 'dist/cjs')
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": ["./sites.js"] }\n')
writeDeclarations(modules, entries)
rmSync(MODULES, { recursive: true })
