// Extending an optic by a parsed path.

import { internal, opticOf, OpticObject, TEMPLATE, type TemplateObject } from '@refracto/core'
import { type Open, type Segment, take, type Written } from './segments.js'

/** Where a path last led. From the same template it leads there again, and no step need be taken. */
interface Shortcut {
  /** The template that it starts at, sealed. */
  readonly from: () => unknown
  readonly to: TemplateObject
  /** The steps' parameters, given the values for the holes, where the path has others written in it. */
  readonly parametersFor: ((given: readonly unknown[]) => readonly unknown[]) | undefined
  /** The whole optic, where nothing of the user's goes into it. */
  readonly optic: OpticObject | undefined
}

export interface ParsedPath {
  readonly segments: readonly Segment[]
  /** Where each hole is in the text. */
  readonly holes: readonly number[]
  shortcut?: Shortcut | undefined
}

const isOneStep = (segment: Segment): segment is Written | Open => 'step' in segment

function shortcutOf(
  { segments, holes }: ParsedPath,
  from: OpticObject,
  to: OpticObject,
): Shortcut | undefined {
  const optic = from.template.parameters || holes.length ? undefined : to
  if (!(from instanceof OpticObject && from.template.isSmall && (optic || segments.every(isOneStep))))
    return undefined
  const taking = segments.filter(isOneStep).filter(({ step }) => step.create)
  const parametersFor = taking.length > holes.length ? filling(taking) : undefined
  return { from: from[TEMPLATE], to: to.template, parametersFor, optic }
}

// Apart from `shortcutOf`, so that the closure keeps no optic, and so no parameter.
function filling(taking: readonly (Written | Open)[]): Shortcut['parametersFor'] {
  return (given) => taking.map((step) => (step.form === 'open' ? given[step.index] : step.parameter))
}

function takeSteps(parsed: ParsedPath, optic: unknown, holes: readonly unknown[]): OpticObject {
  const from = internal(optic)
  const to = take(from, parsed.segments, holes)
  parsed.shortcut = shortcutOf(parsed, from, to)
  return to
}

/** `holes` has a value for each of the path's. */
export function follow(parsed: ParsedPath, optic: unknown, holes: readonly unknown[]): OpticObject {
  const { shortcut } = parsed
  const outer = optic as OpticObject | undefined
  return shortcut && shortcut.from === outer?.[TEMPLATE]
    ? (shortcut.optic ?? opticOf(shortcut.to, outer, shortcut.parametersFor?.(holes) ?? holes))
    : takeSteps(parsed, optic, holes)
}
