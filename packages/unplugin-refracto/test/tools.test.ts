import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { transformFileSync } from '@babel/core'
import { babel } from '@rollup/plugin-babel'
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
import { expectedFindings, expectedResults, linesThat, main, withoutColumns } from './application/expected.js'

const { resolve } = createRequire(import.meta.url)
const application = dirname(main)

// Inside the checkout, so that what is not bundled finds refracto.
mkdirSync(join(root, 'node_modules/.cache'), { recursive: true })
const temporary = mkdtempSync(join(root, 'node_modules/.cache/tools-'))
afterAll(() => rmSync(temporary, { recursive: true }))

const babelOptions = {
  configFile: false,
  presets: [resolve('@babel/preset-typescript')],
  plugins: [resolve('@babel/plugin-transform-react-jsx')],
}

async function withRollup(folder, plugins) {
  const sources = {
    name: 'sources',
    resolveId: (id) => (id === './state.js' ? join(application, 'state.ts') : null),
  }
  const bundle = await rollup({ input: main, external: /^refracto/, plugins: [sources, ...plugins] })
  await bundle.write({ file: join(folder, 'main.js'), format: 'cjs', sourcemap: true })
}
const babelInRollup = () => babel({ ...babelOptions, babelHelpers: 'bundled', extensions: ['.ts', '.tsx'] })

async function likeWebpack(bundler, folder, plugin, rule) {
  const stats = await promisify(bundler)({
    mode: 'none',
    optimization: { sideEffects: true },
    entry: main,
    devtool: 'source-map',
    output: { path: folder, library: { type: 'commonjs2' } },
    resolve: { extensionAlias: { '.js': ['.js', '.ts'] } },
    module: { rules: [{ test: /\.tsx?$/, ...rule }] },
    plugins: [plugin],
  })
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  expect({ errors, warnings }).toEqual({ errors: [], warnings: [] })
}

/** Each writes `main.js`, as CommonJS with a source map. */
const builds = {
  Vite: (folder, options) =>
    vite.build({
      root: application,
      configFile: false,
      logLevel: 'error',
      plugins: [forVite(options)],
      build: {
        lib: { entry: main, formats: ['cjs'], fileName: () => 'main.js' },
        outDir: folder,
        sourcemap: true,
        minify: false,
      },
    }),
  Rollup: (folder, options) => withRollup(folder, [forRollup(options), babelInRollup()]),
  'Rollup, after the types are gone': (folder, options) =>
    withRollup(folder, [babelInRollup(), forRollup(options)]),
  webpack: (folder, options) =>
    likeWebpack(webpack, folder, forWebpack(options), {
      loader: resolve('babel-loader'),
      options: babelOptions,
    }),
  // It stands in for ts-loader, which is slow, and would find no types in compiled code.
  'webpack, after a loader named ts-loader': (folder, options) => {
    const loader = join(folder, 'ts-loader.js')
    const refusing = `module.exports = function (code, map) {
      if (code.includes('refracto/compiled')) throw new Error('Compiled code has no types.')
      return require(${JSON.stringify(resolve('babel-loader'))}).call(this, code, map)
    }`
    writeFileSync(loader, refusing)
    return likeWebpack(webpack, folder, forWebpack(options), { loader, options: babelOptions })
  },
  Rspack: (folder, options) =>
    likeWebpack(rspack, folder, forRspack(options), {
      loader: 'builtin:swc-loader',
      options: { jsc: { parser: { syntax: 'typescript', tsx: true }, target: 'es2022' } },
    }),
  esbuild: (folder, options) =>
    esbuild.build({
      entryPoints: [main],
      bundle: true,
      format: 'cjs',
      sourcemap: true,
      outdir: folder,
      plugins: [forEsbuild(options)],
    }),
  'Babel, as in Jest': (folder, options) => {
    const plugins = [
      ['unplugin-refracto/babel', options],
      ...babelOptions.plugins,
      '@babel/plugin-transform-modules-commonjs',
    ]
    for (const file of ['main.tsx', 'state.ts']) {
      const { code } = transformFileSync(join(application, file), {
        ...babelOptions,
        plugins,
        sourceMaps: 'inline',
      })
      writeFileSync(join(folder, file.replace(/tsx?$/, 'js')), code)
    }
  },
}

async function outcomeOf(build, options) {
  const folder = mkdtempSync(join(temporary, 'build-'))
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }')
  await build(folder, options)
  const script =
    "const main = require('./main.js'); JSON.stringify([main.results(), main.stackOfThrow(), main.stackOfRecipe()])"
  const flags = ['--enable-source-maps', '--print', script]
  return JSON.parse(execFileSync(process.execPath, flags, { cwd: folder, encoding: 'utf8' }))
}

/** The frames from the callback that threw to the function that made the call. */
function framesIn(stack) {
  const frames = stack.split('\n').slice(1)
  return frames.slice(
    0,
    frames.findIndex((frame) => frame.includes(`main.tsx:${linesThat('calls')[0]}:`)) + 1,
  )
}
const isInLibrary = (frame) => /dist[\\/]/.test(frame)

function expectCompiled([results, stack, ofRecipe]) {
  expect(results).toEqual(expectedResults)
  expect(framesIn(stack)[0]).toContain(`main.tsx:${linesThat('throws')[0]}:`)
  expect(framesIn(stack).filter(isInLibrary)).toEqual([])
  expect(ofRecipe.split('\n')[1]).toContain(`main.tsx:${linesThat('reads nothing')[0]}:`)
}

test('uncompiled, the results are the same, and the library calls the callback', async () => {
  const [results, stack] = await outcomeOf(builds.esbuild, { include: [] })
  expect(results).toEqual(expectedResults)
  expect(framesIn(stack).filter(isInLibrary)).not.toEqual([])
})

test.each(Object.keys(builds))('%s builds the application', async (tool) => {
  const findings = []
  expectCompiled(await outcomeOf(builds[tool], { report: (finding) => findings.push(finding) }))
  expect(withoutColumns(findings)).toEqual(expectedFindings)
})

test("Vite's development server runs the application", async () => {
  const findings = []
  const server = await vite.createServer({
    root: application,
    configFile: false,
    logLevel: 'error',
    cacheDir: join(temporary, 'vite'),
    server: { middlewareMode: true, ws: false, watch: null },
    ssr: { external: ['refracto'] },
    plugins: [forVite({ report: (finding) => findings.push(finding) })],
  })
  try {
    const { results, stackOfThrow, stackOfRecipe } = await server.ssrLoadModule('/main.tsx')
    const stacks = [stackOfThrow(), stackOfRecipe()].map((stack) => server.ssrRewriteStacktrace(stack))
    expectCompiled([results(), ...stacks])
    expect(withoutColumns(findings)).toEqual(expectedFindings)
    expect((await server.transformRequest('/main.tsx')).code).toMatch(/import .*compiled\.js/)
    expect((await server.ssrLoadModule('/main.tsx?raw')).default).toBe(readFileSync(main, 'utf8'))
  } finally {
    await server.close()
  }
})

test('esbuild keeps the loader that a build gives to an extension', async () => {
  const file = join(temporary, 'view.js')
  const text =
    "import { optic } from 'refracto'\nexport const view = (s) => <b>{optic().prop('a').get(s)}</b>"
  writeFileSync(file, text)
  const outputWith = async (loader) => {
    const options = { entryPoints: [file], loader: { '.js': loader }, write: false, outdir: temporary }
    const { outputFiles } = await esbuild.build({ ...options, plugins: [forEsbuild({ exclude: [] })] })
    return outputFiles[0].text
  }
  expect(await outputWith('jsx')).toContain('refracto/compiled')
  expect(await outputWith('copy')).toBe(text)
})
