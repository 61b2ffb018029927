// What webpack and Rspack need beside the transform.

import type { Compiler, LoaderContext } from 'webpack'
import type { Options } from '../options.js'
import { keepsItsImmer } from './dependents.js'

const NAME = 'refracto'

/** ts-loader checks the types of what it is given, and compiled code has none. thread-loader cannot take a plug-in along. */
export function mustRunLast({ options }: Pick<Compiler, 'options'>): boolean {
  const namesOne = (rule: unknown): boolean =>
    typeof rule === 'string'
      ? /\b(ts|thread)-loader\b/.test(rule)
      : typeof rule === 'object' &&
        Object.entries(rule ?? {}).some(([key, value]) => key !== 'options' && namesOne(value))
  return namesOne(options.module.rules)
}

/** Whether a loader's file is imported for its text, or its address. Turbopack tells a loader of no module. */
export function isAsset({ _module: loaded }: Partial<Pick<LoaderContext<unknown>, '_module'>>): boolean {
  return !!loaded?.type?.startsWith('asset')
}

/** `externals` has too many forms for one more to be added in the same way. */
function warnOfSecondCopy(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap(NAME, (compilation) =>
    compilation.hooks.finishModules.tap(NAME, (modules) => {
      const names = Array.from(modules, (each) => each.identifier())
      const isExternal = names.some((name) => /^external .*"refracto(\/[\w-]+)?"/i.test(name))
      if (!isExternal || !names.some((name) => /refracto[\\/]dist[\\/](cjs[\\/])?compiled\.js/.test(name)))
        return
      const advice =
        'refracto is external, so add "refracto/compiled" to `externals` too. The bundle now has a second copy.'
      compilation.warnings.push(new compiler.webpack.WebpackError(`unplugin-refracto: ${advice}`))
    }),
  )
}

export function applyToWebpack(compiler: Compiler, { immer }: Options): void {
  warnOfSecondCopy(compiler)
  if (!immer) return
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) =>
    factory.hooks.beforeResolve.tap(NAME, (asked) => {
      if (asked.request !== 'immer' || keepsItsImmer(asked.context)) return
      // A dependency may not be able to see refracto.
      Object.assign(asked, { request: 'refracto/immer', context: compiler.context })
    }),
  )
}
