import { createUnplugin, type UnpluginContextMeta, type UnpluginInstance } from 'unplugin'
import { fileOf, filesChosenBy } from './files.js'
import type { Options } from './options.js'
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

export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin<
  Options | undefined,
  false
>((options = {}, meta) => {
  const isChosen = filesChosenBy(options)
  return {
    name: 'refracto',
    // It goes first where it can, so that findings name the lines that were written.
    enforce: usesTsLoader(meta) ? 'post' : 'pre',
    transformInclude: (id) => !/^\0|[?&](raw|url)\b/.test(id) && isChosen(fileOf(id)),
    transform: {
      filter: { code: MENTION },
      handler: (code, id) => compileText(code, fileOf(id), options.report),
    },
  }
})
