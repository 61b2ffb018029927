import { isAbsolute, resolve } from 'node:path'
import picomatch from 'picomatch'
import type { Options, Pattern } from './options.js'

const slashed = (path: string): string => path.replaceAll('\\', '/')

function matcherFor(pattern: Pattern): (file: string) => boolean {
  // `search` ignores the `lastIndex` of a global pattern.
  if (pattern instanceof RegExp) return (file) => file.search(pattern) >= 0
  if (typeof pattern !== 'string')
    throw new TypeError('unplugin-refracto: include and exclude take globs and regular expressions.')
  const folder = slashed(resolve())
    .replace(/\/$/, '')
    .replace(/[()[\]{}*?!+@|]/g, '\\$&')
  const isAnchored = pattern.startsWith('**') || isAbsolute(pattern)
  return picomatch(isAnchored ? slashed(pattern) : `${folder}/${pattern.replace(/^\.\//, '')}`, { dot: true })
}

function matchingAny(patterns: Pattern | readonly Pattern[]): (file: string) => boolean {
  const matchers = [patterns].flat().map(matcherFor)
  return (file) => matchers.some((matches) => matches(file))
}

/** A module's id may end in a query. */
export const fileOf = (id: string): string => id.replace(/\?.*/s, '')

/** Which files the options choose. A relative glob starts at the working folder. */
export function filesChosenBy(options: Options): (file: string) => boolean {
  if (options.report !== undefined && typeof options.report !== 'function')
    throw new TypeError('unplugin-refracto: report is a function, which is called with each finding.')
  const isIncluded = matchingAny(options.include ?? /\.[cm]?[jt]sx?$/)
  const isExcluded = matchingAny(options.exclude ?? /\/node_modules\//)
  return (file) => isIncluded(slashed(file)) && !isExcluded(slashed(file))
}
