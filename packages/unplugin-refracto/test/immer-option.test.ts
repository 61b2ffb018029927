// `immer: true` in each tool, on an application that also has a dependency on immer 9.

import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import { rollup } from 'rollup'
import forEsbuild from 'unplugin-refracto/esbuild'
import forRollup from 'unplugin-refracto/rollup'
import forRspack from 'unplugin-refracto/rspack'
import forVite from 'unplugin-refracto/vite'
import forWebpack from 'unplugin-refracto/webpack'
import * as vite from 'vite'
import { afterAll, expect, test } from 'vitest'
import webpack from 'webpack'
import { root } from '../../../scripts/project.js'

const { resolve } = createRequire(import.meta.url)

// Inside the checkout, so that it finds its dependencies, but not in `node_modules`, which tools treat apart.
const shop = mkdtempSync(join(root, '.shop-'))
afterAll(() => rmSync(shop, { recursive: true }))

function write(file, contents) {
  mkdirSync(dirname(join(shop, file)), { recursive: true })
  writeFileSync(join(shop, file), typeof contents === 'string' ? contents : JSON.stringify(contents))
  return join(shop, file)
}

const main = join(shop, 'main.js')
cpSync(join(import.meta.dirname, 'shop/main.js'), main)
write('package.json', {
  name: 'shop',
  type: 'module',
  dependencies: { '@reduxjs/toolkit': '*', 'old-user': '*' },
})
write('node_modules/old-user/package.json', {
  name: 'old-user',
  type: 'module',
  main: 'index.js',
  dependencies: { immer: '^9' },
})
write('node_modules/old-user/index.js', "export { version } from 'immer'")
write('node_modules/old-user/node_modules/immer/package.json', {
  name: 'immer',
  version: '9.0.21',
  type: 'module',
  main: 'index.js',
})
write('node_modules/old-user/node_modules/immer/index.js', 'export const version = 9')
// As a user has it: installed, and not linked.
cpSync(join(root, 'packages/refracto/dist'), join(shop, 'node_modules/refracto/dist'), { recursive: true })
cpSync(join(root, 'packages/refracto/package.json'), join(shop, 'node_modules/refracto/package.json'))

const EXPECTED = {
  state: {
    rows: [
      { id: 1, count: 0 },
      { id: 2, count: 1 },
    ],
    seen: [1],
  },
  isOneCopy: true,
  version: 9,
}

const node = async (...given) => (await promisify(execFile)(process.execPath, given, { cwd: shop })).stdout

async function likeWebpack(bundler, outfile, more) {
  const stats = await promisify(bundler)({
    mode: 'production',
    optimization: { minimize: false },
    performance: false,
    context: shop,
    entry: main,
    output: { path: dirname(outfile), filename: 'main.cjs', library: { type: 'commonjs2' } },
    ...more,
  })
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  return [...errors, ...warnings].map(({ message }) => message)
}

const inVite = { root: shop, configFile: false, logLevel: 'error' }
const threads = { loader: resolve('thread-loader'), options: { workers: 1, poolTimeout: 200 } }

/** Rollup has no resolver for packages of its own. */
const toNode = {
  name: 'node',
  resolveId: (id, importer) =>
    importer && vite.createIdResolver(config, { asSrc: false })(environment, id, importer),
}
const config = await vite.resolveConfig(inVite, 'build')
const environment = new vite.BuildEnvironment('client', config)

/** Each writes CommonJS to `outfile`. */
const builds = {
  Vite: (outfile) =>
    vite.build({
      ...inVite,
      plugins: [forVite({ immer: true })],
      build: {
        lib: { entry: main, formats: ['cjs'], fileName: () => 'main.cjs' },
        outDir: dirname(outfile),
        minify: false,
      },
    }),
  "Vite's server build": (outfile) =>
    vite.build({
      ...inVite,
      plugins: [forVite({ immer: true })],
      build: {
        ssr: main,
        outDir: dirname(outfile),
        rolldownOptions: { output: { format: 'cjs', entryFileNames: 'main.cjs' } },
      },
    }),
  async Rollup(file) {
    const bundle = await rollup({ input: main, plugins: [forRollup({ immer: true }), toNode] })
    await bundle.write({ file, format: 'cjs' })
  },
  webpack: (outfile) => likeWebpack(webpack, outfile, { plugins: [forWebpack({ immer: true })] }),
  'webpack with thread-loader': (outfile) =>
    likeWebpack(webpack, outfile, {
      plugins: [forWebpack({ immer: true })],
      module: {
        rules: [{ include: main, use: [threads, write('same.cjs', 'module.exports = (code) => code')] }],
      },
    }),
  'the loader, in a thread': (outfile) =>
    likeWebpack(webpack, outfile, {
      plugins: [forWebpack({ immer: true, include: [] })],
      module: {
        rules: [
          {
            include: main,
            use: [threads, { loader: resolve('unplugin-refracto/loader'), options: { immer: true } }],
          },
        ],
      },
    }),
  Rspack: (outfile) => likeWebpack(rspack, outfile, { plugins: [forRspack({ immer: true })] }),
  esbuild: (outfile) =>
    esbuild.build({
      absWorkingDir: shop,
      entryPoints: [main],
      bundle: true,
      format: 'cjs',
      outfile,
      plugins: [forEsbuild({ immer: true })],
    }),
}

const outfileFor = () => join(mkdtempSync(join(shop, 'out-')), 'main.cjs')

test.each(Object.keys(builds))(
  '%s compiles the slice, and has one copy of the drafts and none of immer',
  async (tool) => {
    const outfile = outfileFor()
    await builds[tool](outfile)
    const bundle = readFileSync(outfile, 'utf8')
    expect([
      /["']find["']/.test(bundle),
      bundle.includes('immer-state'),
      bundle.match(/when it had been revoked/g)?.length,
    ]).toEqual([true, false, 1])
    expect(
      JSON.parse(await node('--print', `JSON.stringify(require(${JSON.stringify(outfile)}).outcome())`)),
    ).toEqual(EXPECTED)
  },
)

test("Vite's development server runs it, and bundles one copy ahead for the browser", async () => {
  const server = await vite.createServer({
    ...inVite,
    optimizeDeps: { entries: ['main.js'] },
    server: { middlewareMode: true, ws: false, watch: null },
    plugins: [forVite({ immer: true })],
  })
  try {
    expect((await server.ssrLoadModule('/main.js')).outcome()).toEqual(EXPECTED)
    const { code } = await server.transformRequest('/main.js')
    for (const [, url] of code.matchAll(/from "([^"]+)"/g)) await server.transformRequest(url)
    // The browser's modules are files, which Node can run too.
    const served = write('served.js', code.replaceAll(/"\/(node_modules[^?"]*)[^"]*"/g, '"./$1"'))
    const script = `import('${pathToFileURL(served).href}').then(({ outcome }) => console.log(JSON.stringify(outcome())))`
    expect(JSON.parse(await node('--eval', script))).toEqual(EXPECTED)
    const ahead = join(shop, 'node_modules/.vite/deps')
    expect(
      readdirSync(ahead).filter((file) => readFileSync(join(ahead, file), 'utf8').includes('immer-state')),
    ).toEqual([])
  } finally {
    await server.close()
  }
})

test('Vitest runs it', async () => {
  write(
    'vitest.config.js',
    "import refracto from 'unplugin-refracto/vite'\nexport default { plugins: [refracto({ immer: true })] }",
  )
  write(
    'main.check.test.js',
    `import { expect, test } from 'vitest'\nimport { outcome } from './main.js'\ntest('shop', () => expect(outcome()).toEqual(${JSON.stringify(EXPECTED)}))`,
  )
  expect(await node(join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--no-color')).toContain('1 passed')
})

const library = write(
  'library.js',
  "import { optic } from 'refracto'\nexport const get = (s) => optic().prop('a').get(s)",
)

test('a library that leaves refracto out of its bundle leaves `refracto/compiled` out too, or is told to', async () => {
  const bundle = await rollup({ input: library, external: ['refracto'], plugins: [forRollup(), toNode] })
  expect((await bundle.generate({})).output[0].imports).toContain('refracto/compiled')
  const warnings = await likeWebpack(webpack, outfileFor(), {
    entry: library,
    externals: ['refracto'],
    plugins: [forWebpack()],
  })
  expect(warnings).toEqual([expect.stringContaining('add "refracto/compiled" to `externals`')])
})

test('a file that is imported as text is not compiled', async () => {
  const [inWebpack, inEsbuild] = [outfileFor(), outfileFor()]
  const rules = [{ include: library, type: 'asset/source' }]
  const entry = write('text.js', "export { default } from './library.js'")
  await likeWebpack(webpack, inWebpack, { entry, module: { rules }, plugins: [forWebpack()] })
  const entryPoints = [write('text.js', "export { default } from './library.js' with { type: 'text' }")]
  await esbuild.build({
    entryPoints,
    bundle: true,
    format: 'cjs',
    outfile: inEsbuild,
    plugins: [forEsbuild()],
  })
  const texts = [inWebpack, inEsbuild].map((file) => createRequire(file)(file).default)
  expect(texts).toEqual([0, 1].map(() => readFileSync(library, 'utf8')))
})

test('in esbuild, an error inside compiled code leads through an inline map to the call', async () => {
  const written =
    "import { optic } from 'refracto'\n\ninterface State {\n  a: number\n}\n\noptic<State>().prop('a').get({ get a(): number { throw new Error('no') } })\n\nexport {}\n"
  const { code } = await esbuild.transform(written, {
    loader: 'ts',
    sourcemap: 'inline',
    sourcefile: 'written.ts',
  })
  const outfile = outfileFor()
  await esbuild.build({
    entryPoints: [write('built.js', code)],
    bundle: true,
    sourcemap: true,
    outfile,
    plugins: [forEsbuild()],
  })
  const { stderr } = await node('--enable-source-maps', outfile).catch((error) => error)
  expect(stderr).toMatch(/at _?getA .*written\.ts:7:/)
})
