import { SourceMap, type SourceMapPayload } from 'node:module'
import { extname } from 'node:path'
import {
  createUnplugin,
  type UnpluginBuildContext,
  type UnpluginContextMeta,
  type UnpluginInstance,
} from 'unplugin'
import { fileOf, filesChosenBy } from './files.js'
import type { Finding, Options } from './options.js'
import { compileText, MENTION } from './text.js'

/** ts-loader checks the types of the text that it is given, and compiled code has none. */
function usesTsLoader(meta: UnpluginContextMeta): boolean {
  const compiler =
    meta.framework === 'webpack' ? meta.webpack.compiler : meta.framework === 'rspack' && meta.rspack.compiler
  const namesIt = (rule: unknown): boolean =>
    typeof rule === 'string'
      ? /\bts-loader\b/.test(rule)
      : typeof rule === 'object' &&
        Object.entries(rule ?? {}).some(([key, value]) => key !== 'options' && namesIt(value))
  return !!compiler && namesIt(compiler.options.module.rules)
}

/** The map of what loaders or plug-ins have already done to a module. In Vite and esbuild, this one is first. */
function earlierMapIn(
  context: UnpluginBuildContext,
  { framework }: UnpluginContextMeta,
): SourceMap | undefined {
  const native = context.getNativeBuildContext?.()
  const map: SourceMapPayload | string | undefined =
    framework === 'rollup'
      ? (context as { getCombinedSourcemap?(): SourceMapPayload }).getCombinedSourcemap?.()
      : native && 'inputSourceMap' in native && native.inputSourceMap
  return map ? new SourceMap(typeof map === 'string' ? JSON.parse(map) : map) : undefined
}

function asWritten(finding: Finding, earlier: SourceMap | undefined): Finding {
  const entry = earlier?.findEntry(finding.line - 1, finding.column - 1)
  return entry && 'originalLine' in entry
    ? { ...finding, line: entry.originalLine + 1, column: entry.originalColumn + 1 }
    : finding
}

export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin<
  Options | undefined,
  false
>((options = {}, meta) => {
  const isChosen = filesChosenBy(options)
  const { report } = options
  // A file that an esbuild plug-in has changed loses the loader that the build gave it, such as JSX for `.js`.
  let esbuildLoaders: Partial<Record<string, string>> = {}
  const esbuildLoaderOf = (file: string): string =>
    esbuildLoaders[extname(file)] ?? /\.[cm]?(tsx?|jsx)$/.exec(file)?.[1] ?? 'js'
  return {
    name: 'refracto',
    // It goes first where it can, so that it sees the syntax that was written.
    enforce: usesTsLoader(meta) ? 'post' : 'pre',
    esbuild: {
      config: (build) => void (esbuildLoaders = build.loader ?? {}),
      loader: (_code, file) => esbuildLoaderOf(file) as 'js',
    },
    transformInclude: (id) =>
      !/^\0|[?&](raw|url)\b/.test(id) &&
      isChosen(fileOf(id)) &&
      /^[jt]sx?$/.test(esbuildLoaderOf(fileOf(id))),
    transform: {
      filter: { code: MENTION },
      handler(code, id) {
        const earlier = report && earlierMapIn(this, meta)
        return compileText(code, fileOf(id), report && ((finding) => report(asWritten(finding, earlier))))
      },
    },
  }
})
