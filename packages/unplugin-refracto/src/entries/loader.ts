import type { LoaderContext } from 'webpack'
import { filesChosenBy } from '../files.js'
import type { Options } from '../options.js'
import { compileText } from '../text.js'
import { type EarlierMap, mapThrough, reportingAsWritten } from '../tools/maps.js'
import { isAsset } from '../tools/webpack.js'

/**
 * Compiles refracto's optics and recipes, as a loader: for Turbopack and for thread-loader. A loader cannot resolve, so
 * here `immer` only says that the alias has been set.
 *
 * @example
 * { loader: 'unplugin-refracto/loader', options: { immer: true } }
 */
export default function refracto(this: unknown, code: string, map?: unknown): void {
  // Its users need not have webpack's types.
  // oxlint-disable-next-line oxc/no-this-in-exported-function -- that is how a loader is given its context
  const context = this as LoaderContext<Options>
  const [options, file, earlier] = [context.getOptions(), context.resourcePath, map as EarlierMap]
  const isWanted = filesChosenBy(options)(file) && !isAsset(context)
  const compiled =
    isWanted &&
    compileText(
      code,
      file,
      reportingAsWritten(options, () => earlier),
    )
  context.callback(
    null,
    compiled ? compiled.code : code,
    (compiled ? { ...mapThrough(compiled, earlier) } : map) as never,
  )
}
