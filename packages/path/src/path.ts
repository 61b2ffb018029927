import {
  type AnyRoute,
  describe,
  internal,
  isOptic,
  type Optic,
  type OpticObject,
  remember,
  rootOf,
  type Trait,
} from '@refracto/core'
import { CombineStep } from '@refracto/functions'
import { MatchStep } from './match.js'
import { parse, type ParsedPath, type Segment } from './parse.js'
import { syntaxError } from './scanner.js'
import type { PathText } from './types/complete.js'
import type { PathOptic } from './types/follow.js'

interface CachedPath extends ParsedPath {
  /** The last optic that this path extended, and the result, where neither holds anything of the user's. */
  from?: OpticObject
  to?: OpticObject
}

/** The same text. One that was cut from a longer text may keep all of that alive, but a property's name never does. */
const detached = (text: string): string => Object.keys({ [text]: 0 }).join('')

const cache = new Map<string, CachedPath>()

function parseCached(text: unknown): CachedPath {
  if (typeof text !== 'string') throw new TypeError(`A path is a string, but found ${describe(text)}.`)
  return cache.get(text) ?? parseAndRemember(detached(text))
}

const parseAndRemember = (text: string): CachedPath => remember(cache, text, parse(text))

/**
 * Extends an optic by a path. The compiler parses a literal too, so kind, focus and holes are typed. Any other
 * string gives a `Traversal<S, unknown>`.
 *
 * @example
 * path(optic<Game>(), 'enemies*.target?.name').collect(game) // string[]
 * path(optic<Game>(), 'enemies[id=$].health', id)
 */
export function path<
  S,
  A,
  Traits extends Trait,
  Route extends AnyRoute,
  Text extends string,
  const Holes extends readonly unknown[],
>(
  optic: Optic<S, A, Traits, Route>,
  text: PathText<A, Traits, Text, Holes>,
  ...holes: Holes
): PathOptic<S, A, Traits, Route, Text, Holes>
export function path(optic: unknown, text: string, ...holes: unknown[]): unknown {
  const parsed = parseCached(text)
  if (parsed.to && parsed.from === optic && !holes.length) return parsed.to
  if (holes.length !== parsed.holes.length) {
    const problem = `it has ${parsed.holes.length} holes, but was given ${holes.length} values for them`
    throw syntaxError(text, parsed.holes[holes.length] ?? text.length, problem)
  }

  function follow(outer: OpticObject, segment: Segment): OpticObject {
    switch (segment.form) {
      case 'key-hole':
        return outer.at(holes[segment.index])
      case 'match-hole':
        return outer.extend(new MatchStep(segment.key, holes[segment.index]))
      case 'optic-hole': {
        const inner = holes[segment.index]
        if (isOptic(inner)) return outer.compose(inner)
        throw syntaxError(
          text,
          parsed.holes[segment.index] ?? 0,
          `this hole takes an optic, not ${describe(inner)}`,
        )
      }
      case 'group':
        return outer.extend(
          new CombineStep(segment.members.map((member) => member.reduce(follow, rootOf(outer)))),
        )
      default:
        return outer.extend(segment)
    }
  }

  const from = internal(optic)
  const to = parsed.segments.reduce(follow, from)
  if (from.shape.optic && !holes.length) Object.assign(parsed, { from, to })
  return to
}
