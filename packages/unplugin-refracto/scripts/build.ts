// Builds the published package: each entry with the private packages inside it, as an ES module, and a CommonJS file
// that gives that module's default export.

import { execSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { parse } from 'node:path'
import { buildSync } from 'esbuild'
import manifest from '../package.json' with { type: 'json' }

const tools = readdirSync('src/entries').map((file) => parse(file).name)
const shared = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: Object.keys(manifest.dependencies),
} as const

rmSync('dist', { recursive: true, force: true })
const entryPoints = tools.map((tool) => `src/entries/${tool}.ts`)
buildSync({ ...shared, entryPoints, format: 'esm', splitting: true, outdir: 'dist' })

// The declarations name no tool's own types, which its users may not have installed. They are written for both formats.
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' })
writeFileSync('dist/options.d.cts', readFileSync('dist/types/options.d.ts'))
for (const tool of tools) {
  const declaration = readFileSync(`dist/types/entries/${tool}.d.ts`, 'utf8')
  const [, comment, signature] = /(\/\*\*.*\*\/)\s*export default (function .*;)/s.exec(declaration) ?? []
  const head = "import type { Finding, Options } from './options.cjs'\n"
  writeFileSync(
    `dist/${tool}.d.ts`,
    `${head}export type { Finding, Options }\n${comment}\nexport default ${signature}\n`,
  )
  writeFileSync(
    `dist/${tool}.d.cts`,
    `${head}${comment}\ndeclare ${signature}\ndeclare namespace refracto {\n  export { refracto as default, Finding, Options }\n}\nexport = refracto\n`,
  )
  writeFileSync(
    `dist/${tool}.cjs`,
    `module.exports = require('./${tool}.js').default\nmodule.exports.default = module.exports\n`,
  )
}
rmSync('dist/types', { recursive: true })
