import { existsSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { isRegExp } from 'node:util/types'
import picomatch from 'picomatch'
import type { Options, Pattern } from './options.js'

const slashed = (path: string): string => path.replaceAll('\\', '/')

function matcherFor(pattern: Pattern): (file: string) => boolean {
  // `search` ignores the `lastIndex` of a global pattern.
  if (isRegExp(pattern)) return (file) => file.search(pattern) >= 0
  if (typeof pattern !== 'string' || !pattern)
    throw new TypeError('unplugin-refracto: include and exclude take globs and regular expressions.')
  // It would be taken for a name in the working folder, and so choose nothing.
  if (pattern.startsWith('!'))
    throw new TypeError(
      `unplugin-refracto: a glob cannot be negated. Give "${pattern.slice(1)}" to the other option.`,
    )
  if (pattern.startsWith('**')) return picomatch(pattern, { dot: true })
  // The folders that exist are taken as they are written, whatever signs their names have.
  const parts = slashed(isAbsolute(pattern) ? pattern : `${process.cwd()}/${pattern}`).split('/')
  const firstGlob = parts.findIndex((_, index) => !existsSync(`${parts.slice(0, index + 1).join('/')}/`))
  const folder = slashed(resolve(`${parts.slice(0, firstGlob).join('/')}/`)).replace(/\/$/, '')
  return picomatch([folder.replace(/[()[\]{}*?!+@|]/g, '\\$&'), ...parts.slice(firstGlob)].join('/'), {
    dot: true,
  })
}

function matchingAny(patterns: Pattern | readonly Pattern[]): (file: string) => boolean {
  const matchers = [patterns].flat().map(matcherFor)
  return (file) => matchers.some((matches) => matches(file))
}

/** A module's id may end in a query. */
export const fileOf = (id: string): string => id.replace(/\?.*/s, '')

function checkOptions(options: Options): void {
  if (Object.prototype.toString.call(options) !== '[object Object]')
    throw new TypeError(
      'unplugin-refracto: the options are an object, with immer, include, exclude or report.',
    )
  const unknown = Object.keys(options).find((name) => !/^(immer|include|exclude|report)$/.test(name))
  if (unknown !== undefined)
    throw new TypeError(
      `unplugin-refracto: there is no option "${unknown}", only immer, include, exclude and report.`,
    )
  if (options.immer !== undefined && typeof options.immer !== 'boolean')
    throw new TypeError('unplugin-refracto: immer is true or false.')
  if (options.report !== undefined && typeof options.report !== 'function')
    throw new TypeError('unplugin-refracto: report is a function, which is called with each finding.')
}

/** Which files the options choose. A relative glob starts at the working folder. */
export function filesChosenBy(options: Options): (file: string) => boolean {
  checkOptions(options)
  const isIncluded = matchingAny(options.include ?? /\.[cm]?[jt]sx?$/)
  const isExcluded = matchingAny(options.exclude ?? /\/node_modules\//)
  return (file) => isIncluded(slashed(file)) && !isExcluded(slashed(file))
}
