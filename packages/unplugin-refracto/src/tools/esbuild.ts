// esbuild gives a file to only one plug-in, which must then do all that esbuild would have done to load it.

import { existsSync, readFileSync } from 'node:fs'
import { dirname, extname, resolve } from 'node:path'
import type { Loader, PluginBuild } from 'esbuild'
import { filesChosenBy } from '../files.js'
import type { Options } from '../options.js'
import { compileText } from '../text.js'
import { keepsItsImmer } from './dependents.js'
import { ENTRIES } from './externals.js'
import { type EarlierMap, mapThrough, reportingAsWritten } from './maps.js'

const MAP_COMMENT = /^\/\/# sourceMappingURL=(\S+)\s*$/m

function mapNamedIn(code: string, file: string): EarlierMap {
  const [, url = ''] = MAP_COMMENT.exec(code) ?? []
  const [, inline] = /^data:[^,]*;base64,(.*)/.exec(url) ?? []
  const beside = resolve(dirname(file), url)
  if (inline) return Buffer.from(inline, 'base64').toString()
  return url && existsSync(beside) ? readFileSync(beside, 'utf8') : undefined
}

/** It is resolved from `root`, since a dependency may not be able to see refracto. */
export function aliasForEsbuild(build: PluginBuild, root: string): void {
  build.onResolve({ filter: /^immer$/ }, ({ resolveDir, kind }) =>
    keepsItsImmer(resolveDir) ? undefined : build.resolve('refracto/immer', { resolveDir: root, kind }),
  )
}

export function setUpEsbuild(options: Options): (build: PluginBuild) => void {
  const isChosen = filesChosenBy(options)
  return (build) => {
    const { loader: loaders = {}, external = [], absWorkingDir = process.cwd() } = build.initialOptions
    if (options.immer) aliasForEsbuild(build, absWorkingDir)
    if (ENTRIES.some((entry) => external.includes(entry)))
      build.onResolve({ filter: /^refracto\/compiled$/ }, () => ({ external: true }))
    build.onLoad({ filter: /./, namespace: 'file' }, ({ path, suffix, with: attributes }) => {
      const loader = loaders[extname(path)] ?? /\.[cm]?([jt]sx?)$/.exec(path)?.[1] ?? ''
      if (
        !isChosen(path) ||
        !/^[jt]sx?$/.test(loader) ||
        attributes?.['type'] ||
        /[?&](raw|url)\b/.test(suffix)
      )
        return undefined
      const code = readFileSync(path, 'utf8')
      const compiled = compileText(
        code,
        path,
        reportingAsWritten(options, () => mapNamedIn(code, path)),
      )
      if (!compiled) return undefined
      const map = Buffer.from(JSON.stringify(mapThrough(compiled, mapNamedIn(code, path)))).toString('base64')
      const contents = `${compiled.code.replace(MAP_COMMENT, '')}//# sourceMappingURL=data:application/json;base64,${map}\n`
      return { contents, loader: loader as Loader }
    })
  }
}
