import { transformSync } from '@babel/core'
import { transformSync as strip } from 'esbuild'
import babel from 'unplugin-refracto/babel'
import rollup from 'unplugin-refracto/rollup'
import type { Finding, Options } from '../src/options.js'

export interface Compiled {
  readonly code: string
  readonly findings: Finding[]
}

interface Transforming {
  readonly transform: { handler(this: object, code: string, id: string): { code: string } | undefined }
}

/** As the bundlers' entries do it. */
export function compileText(text: string, file = '/app/main.js', options: Options = {}): Compiled {
  const findings: Finding[] = []
  const { transform } = rollup({
    ...options,
    report: (finding) => findings.push(finding),
  }) as unknown as Transforming
  return { code: transform.handler.call({}, text, file)?.code ?? text, findings }
}

/** As Babel's does. */
export function compileTree(text: string, filename = '/app/main.js', options: Options = {}): Compiled {
  const findings: Finding[] = []
  const plugins = [[babel, { ...options, report: (finding: Finding) => findings.push(finding) }]]
  const parserOpts = { plugins: filename.endsWith('.ts') ? ['typescript' as const] : [] }
  return {
    code:
      transformSync(text, { filename, plugins, parserOpts, configFile: false, babelrc: false })?.code ?? '',
    findings,
  }
}

/** A module as a function from what it imports to what it exports. */
export function load(code: string): (modules: Record<string, unknown>) => Record<string, Function> {
  // oxlint-disable-next-line typescript/no-implied-eval -- the programs are the test's own
  const run = new Function(
    'module',
    'require',
    `'use strict'\n${strip(code, { format: 'cjs', loader: 'ts' }).code}`,
  )
  return (modules) => {
    const module = { exports: {} }
    run(module, (name: string) => modules[name])
    return module.exports
  }
}
