import {
  type AnyRoute,
  describe,
  internal,
  type Optic,
  opticOf,
  OpticObject,
  remember,
  TEMPLATE,
  type TemplateObject,
  type Trait,
} from '@refracto/core'
import { follow } from './follow.js'
import { CREATING_KEY, followKeys, KEY } from './keys.js'
import { parse, type ParsedPath } from './parse.js'
import type { Open, Segment, Written } from './segments.js'
import type { OnGenerics, PathArgument } from './types/complete.js'
import type { PathOptic } from './types/follow.js'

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

interface CachedPath {
  readonly parsed: ParsedPath
  readonly holes: number
  shortcut: Shortcut | undefined
}

/** The same text. One that was cut from a longer text may keep all of that alive, but a property's name never does. */
const detached = (text: string): string => Object.keys({ [text]: 0 }).join('')

const cache = new Map<unknown, CachedPath>()

function parseAndRemember(given: string): CachedPath {
  const text = detached(given)
  const parsed = parse(text)
  return remember(cache, text, { parsed, holes: parsed.holes.length, shortcut: undefined })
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
  const cached = cache.get(text)
  if (!cached) return followUncached(optic, text, holes)
  const { shortcut } = cached
  const outer = optic as OpticObject | undefined
  if (shortcut && shortcut.from === outer?.[TEMPLATE] && holes.length === cached.holes)
    return shortcut.optic ?? opticOf(shortcut.to, outer, shortcut.parametersFor?.(holes) ?? holes)
  return takeSteps(cached, optic, text as string, holes)
}

function followUncached(optic: unknown, given: unknown, holes: readonly unknown[]): OpticObject {
  if (typeof given === 'string') return takeSteps(parseAndRemember(given), optic, given, holes)
  if (!Array.isArray(given))
    throw new TypeError(`A path is a string or an array of keys, but found ${describe(given)}.`)
  const { create } = Object(holes[0])
  if (holes.length > (typeof create === 'boolean' ? 1 : 0))
    throw new TypeError(
      'An array of keys has no holes: put each value in the array. Only { create: true } may follow it.',
    )
  return followKeys(internal(optic), given, create ? CREATING_KEY : KEY)
}

function takeSteps(cached: CachedPath, optic: unknown, text: string, holes: readonly unknown[]): OpticObject {
  const from = internal(optic)
  const to = follow(from, text, cached.parsed, holes)
  cached.shortcut = shortcutOf(cached.parsed, from, to)
  return to
}
