// What earlier tools have done to a module, by their source map.

import { SourceMap, type SourceMapPayload } from 'node:module'
import remapping from '@jridgewell/remapping'
import type { Options } from '../options.js'
import type { Transformed } from '../text.js'

export type EarlierMap = object | string | null | undefined

const parsed = (map: object | string): SourceMapPayload =>
  typeof map === 'string' ? JSON.parse(map) : (map as SourceMapPayload)

/** The options, with findings at the places where they were written. */
export function reportingAsWritten(options: Options, earlier: () => EarlierMap): Options {
  const { report } = options
  const given = report && earlier()
  if (!given) return options
  const map = new SourceMap(parsed(given))
  return {
    ...options,
    report(finding) {
      const entry = map.findEntry(finding.line - 1, finding.column - 1)
      report(
        'originalLine' in entry
          ? { ...finding, line: entry.originalLine + 1, column: entry.originalColumn + 1 }
          : finding,
      )
    },
  }
}

/** The map from compiled code to what was first written. */
export const mapThrough = ({ map }: Transformed, earlier: EarlierMap): object =>
  earlier ? remapping([map.toString(), JSON.stringify(parsed(earlier))], () => null) : map
