// One bundle holds every contender, so the application and Redux Toolkit are copied for those that change them.

import { readFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import type { Plugin } from 'esbuild'
import { compiled } from '../compiled.js'

/** Each is a namespace, named as the contender whose file in `libraries/` leads into it. */
const VARIANTS = ['rtk-refracto', 'rtk-compiled']

/** In both, `immer` is `refracto/immer`. In the second, the application is compiled too. */
export const variants = (): Plugin => ({
  name: 'variants',
  setup(build) {
    build.onResolve({ filter: /slices\/store\.js$|^@reduxjs\/toolkit|^immer$/ }, async (asked) => {
      const { path, importer, kind, resolveDir } = asked
      const namespace = VARIANTS.find((name) => name === asked.namespace || importer.endsWith(`${name}.ts`))
      if (!namespace) return undefined
      if (path === 'immer') return build.resolve('refracto/immer', { kind, resolveDir })
      return { path: (await build.resolve(path, { kind, resolveDir })).path, namespace }
    })
    for (const namespace of VARIANTS) {
      build.onLoad({ filter: /./, namespace }, async ({ path }) => {
        const text = await readFile(path, 'utf8')
        const isApplication = path.endsWith('.ts')
        const contents = isApplication && namespace === 'rtk-compiled' ? compiled(text, path) : text
        return { contents, loader: isApplication ? 'ts' : 'js', resolveDir: dirname(path) }
      })
    }
  },
})
