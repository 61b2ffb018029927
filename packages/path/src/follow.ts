import { describe, isOptic, type OpticObject, rootOf } from '@refracto/core'
import { CombineStep } from '@refracto/functions'
import { MatchStep } from './match.js'
import type { ParsedPath } from './parse.js'
import { syntaxError } from './scanner.js'
import type { Segment } from './segments.js'

/** Extends an optic by a parsed path, one step at a time. */
export function follow(
  from: OpticObject,
  text: string,
  parsed: ParsedPath,
  holes: readonly unknown[],
): OpticObject {
  if (holes.length !== parsed.holes.length) {
    const problem = `it has ${parsed.holes.length} holes, but was given ${holes.length} values for them`
    throw syntaxError(text, parsed.holes[holes.length] ?? text.length, problem)
  }

  function take(outer: OpticObject, segment: Segment): OpticObject {
    switch (segment.form) {
      case 'written':
        return outer.along(segment.step, segment.parameter)
      case 'open':
        return outer.along(segment.step, holes[segment.index])
      case 'open-match':
        return outer.withStep(new MatchStep(segment.key, holes[segment.index]))
      case 'group':
        return outer.withStep(
          new CombineStep(segment.members.map((member) => member.reduce(take, rootOf(outer)))),
        )
      default: {
        const inner = holes[segment.index]
        if (isOptic(inner)) return outer.compose(inner)
        throw syntaxError(
          text,
          parsed.holes[segment.index] ?? 0,
          `this hole takes an optic, not ${describe(inner)}`,
        )
      }
    }
  }

  return parsed.segments.reduce(take, from)
}
