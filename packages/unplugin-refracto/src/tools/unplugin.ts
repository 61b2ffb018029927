// The plug-in for Vite, Rollup, webpack and Rspack.

import {
  createUnplugin,
  type UnpluginBuildContext,
  type UnpluginContextMeta,
  type UnpluginInstance,
} from 'unplugin'
import type { Compiler } from 'webpack'
import { mentionFor } from '../compile.js'
import { fileOf, filesChosenBy } from '../files.js'
import type { Options } from '../options.js'
import { compileText } from '../text.js'
import { type EarlierMap, reportingAsWritten } from './maps.js'
import { resolverFor } from './rollup.js'
import { hooksForVite } from './vite.js'
import { applyToWebpack, isAsset, mustRunLast } from './webpack.js'

/** In Vite, this plug-in is first. */
function earlierMapIn(context: UnpluginBuildContext, { framework }: UnpluginContextMeta): EarlierMap {
  const native = context.getNativeBuildContext?.()
  if (framework === 'rollup') return (context as { getCombinedSourcemap?(): object }).getCombinedSourcemap?.()
  return native && 'inputSourceMap' in native ? native.inputSourceMap : undefined
}

export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin<
  Options | undefined,
  false
>((options = {}, meta) => {
  const isChosen = filesChosenBy(options)
  // For all that is asked of it, Rspack's compiler is webpack's.
  const compiler = ('webpack' in meta ? meta.webpack.compiler : 'rspack' in meta && meta.rspack.compiler) as
    | Compiler
    | false
  const apply = (given: unknown): void => applyToWebpack(given as Compiler, options)
  return {
    name: 'refracto',
    // It goes first where it can, so that it sees the syntax that was written.
    enforce: compiler && mustRunLast(compiler) ? 'post' : 'pre',
    webpack: apply,
    rspack: apply,
    rollup: { resolveId: resolverFor(options, () => process.cwd()) as never },
    vite: hooksForVite(options),
    transformInclude: (id) => !/^\0|[?&](raw|url)\b/.test(id) && isChosen(fileOf(id)),
    transform: {
      filter: { code: mentionFor(options) },
      handler(code, id) {
        const native = this.getNativeBuildContext?.()
        if (native && 'loaderContext' in native && isAsset(native.loaderContext as object)) return undefined
        return compileText(
          code,
          fileOf(id),
          reportingAsWritten(options, () => earlierMapIn(this, meta)),
        )
      },
    },
  }
})
