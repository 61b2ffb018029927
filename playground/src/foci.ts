// Where a path's foci are in the document's text.

import { chainOf, type Spelt } from '@refracto/tooling/paths/stages'
import { locate, optic, path } from 'refracto/jit'
import { type JsonDocument, spanOf } from './document.js'
import type { Span } from './messages.js'
import { withNumbers } from './stand-ins.js'

const MOST_FOCI_LIT = 20_000

const counted = (count: number): string => count.toLocaleString('en')

/** A group's focus is a tuple, which is nowhere in the text. Its members are. */
function withoutGroups(steps: readonly unknown[]): string[] {
  const { members } = (steps.at(-1) ?? {}) as Partial<Spelt>
  return members
    ? members.flatMap((member) => withoutGroups([...steps.slice(0, -1), ...member.steps]))
    : [steps.join('')]
}

/** The keys to each place that is lit. */
export const placesOf = (text: string, data: unknown): unknown[][] =>
  withoutGroups(chainOf(text).steps).flatMap((plain) =>
    locate(path(optic<unknown>(), plain), data).map((found) => found.path),
  )

export function fociOf(text: string, source: JsonDocument): { foci: Span[]; count: string } {
  const { length } = path(optic<unknown>(), text).collect(source.data)
  const places = placesOf(text, source.data)
  const nodes = places.flatMap((place) => source.nodeAt(place) ?? [])
  const absent = places.length - nodes.length
  const remarks = [
    `${counted(length)} ${length === 1 ? 'focus' : 'foci'}`,
    absent > 0 && `${counted(absent)} not in the text`,
    nodes.length > MOST_FOCI_LIT && `the first ${counted(MOST_FOCI_LIT)} lit`,
  ]
  const foci = nodes.map(spanOf).sort(([a], [b]) => a - b)
  return { foci: foci.slice(0, MOST_FOCI_LIT), count: remarks.filter(Boolean).join(', ') }
}

/** As an element of a list, whatever its indentation was. Its last line has only the closing bracket. */
function reindented(json: string): string {
  const indent = /^[ \t]*/.exec(json.slice(json.lastIndexOf('\n') + 1))?.[0] ?? ''
  return json.replaceAll(`\n${indent}`, '\n  ')
}

/** Each focus, as JSON and as the document spells it. */
export function fociAsJson(text: string, source: JsonDocument): string[] {
  const isGroup = !!(chainOf(text).steps.at(-1) as Spelt | undefined)?.members
  return locate(path(optic<unknown>(), text), source.data).map((found) => {
    const node = isGroup ? undefined : source.nodeAt(found.path)
    return node ? reindented(source.textOf(node)) : withNumbers(JSON.stringify(found.value ?? null))
  })
}
