import {
  type AnyRoute,
  describe,
  internal,
  type Optic,
  type OpticObject,
  remember,
  type Trait,
} from '@refracto/core'
import { follow, type ParsedPath } from './follow.js'
import { CREATING_KEY, followKeys, KEY } from './keys.js'
import { parse } from './parse.js'
import { syntaxError } from './scanner.js'
import type { OnGenerics, PathArgument } from './types/complete.js'
import type { PathOptic } from './types/follow.js'

/** The same text. One that was cut from a longer text may keep all of that alive, but a property's name never does. */
const detached = (text: string): string => Object.keys({ [text]: 0 }).join('')

const cache = new Map<unknown, ParsedPath>()

function parseAndRemember(given: string): ParsedPath {
  const text = detached(given)
  return remember(cache, text, parse(text))
}

/**
 * Extends an optic by a path. The compiler parses a literal too, so kind, focus and holes are typed. Any other
 * string gives a `Traversal<S, unknown>`.
 *
 * A path may also be an array of keys, as `locate` and lodash's `toPath` give. That is an optional, which has no
 * focus where a key is absent. The compiler follows a tuple; any other array gives an `Optional<S, unknown>`. With
 * `{ create: true }` it is a lens, and a write makes the parents that are missing.
 *
 * @example
 * path(optic<Game>(), 'enemies*.target?.name').collect(game) // string[]
 * path(optic<Game>(), 'enemies[id=$].health', id)
 * path(optic<Game>(), ['enemies', 0, 'health'])
 */
export function path<
  S,
  A,
  Traits extends Trait,
  Route extends AnyRoute,
  const Text extends string | readonly unknown[],
  const Holes extends readonly unknown[],
>(
  optic: Optic<S, A, Traits, Route>,
  text: PathArgument<OnGenerics, A, Traits, Text, Holes>,
  ...holes: Holes
): PathOptic<S, A, Traits, Route, Text, Holes>
export function path(optic: unknown, text: unknown, ...holes: unknown[]): unknown {
  const parsed = cache.get(text)
  return parsed?.holes.length === holes.length
    ? follow(parsed, optic, holes)
    : followUncached(optic, text, holes)
}

function followUncached(optic: unknown, given: unknown, holes: readonly unknown[]): OpticObject {
  if (typeof given === 'string') {
    const parsed = parseAndRemember(given)
    const { length } = parsed.holes
    if (length === holes.length) return follow(parsed, optic, holes)
    const problem = `it has ${length} holes, but was given ${holes.length} values for them`
    throw syntaxError(given, parsed.holes[holes.length] ?? given.length, problem)
  }
  if (!Array.isArray(given))
    throw new TypeError(`A path is a string or an array of keys, but found ${describe(given)}.`)
  const { create } = Object(holes[0])
  if (holes.length > (typeof create === 'boolean' ? 1 : 0))
    throw new TypeError(
      'An array of keys has no holes: put each value in the array. Only { create: true } may follow it.',
    )
  return followKeys(internal(optic), given, create ? CREATING_KEY : KEY)
}
