import {
  type AnyRoute,
  type Chain,
  type Custom,
  internal,
  type Mapper,
  type Optic,
  type PartsStep,
  type PartStep,
  type Printable,
  type Trait,
  TRAVERSAL,
  wrongShape,
} from '@refracto/core'
import { asArray } from '../elements.js'
import { assertArgument, NamedStep } from './named-step.js'

function asText(value: unknown, step: Printable, chain: Chain): string {
  return typeof value === 'string' ? value : wrongShape('a string', value, step, chain)
}

class MatchingStep extends NamedStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'matching'
  override readonly traits = TRAVERSAL

  /** The pattern is global, and its own: no one else moves its `lastIndex`. */
  constructor(readonly pattern: RegExp) {
    super()
  }

  some(source: unknown, visit: (part: unknown) => boolean, chain: Chain): boolean {
    for (const [match] of asText(source, this, chain).matchAll(this.pattern)) if (visit(match)) return true
    return false
  }

  map(source: unknown, f: Mapper, chain: Chain): unknown {
    // What a function returns is not searched for `$&`.
    return asText(source, this, chain).replace(this.pattern, (match) => asText(f(match), this, chain))
  }
}

/**
 * A traversal of each match in a string, whether or not the pattern is global. What is written stays text.
 *
 * @example
 * matching(body, /\d{16}/).set(message, '••••')
 */
export function matching<S, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, string, Traits, Route>,
  pattern: RegExp | string,
): Optic<S, string, Traits | 'part' | 'may-miss' | 'many', [...Route, Custom]>
export function matching(optic: unknown, pattern: RegExp | string): unknown {
  const { source, flags } =
    typeof pattern === 'string'
      ? { source: pattern.replace(/[$(-+.?[-^{-}]/g, '\\$&'), flags: '' }
      : Object(pattern)
  assertArgument(typeof source === 'string' && typeof flags === 'string', 'matching', 'a pattern', pattern)
  return internal(optic).extend(new MatchingStep(new RegExp(source, `${flags.replace('g', '')}g`)))
}

class SplitStep extends NamedStep implements PartStep {
  readonly form = 'part'
  readonly name = 'split'
  override readonly traits = 0

  constructor(readonly separator: string) {
    super()
  }

  read(source: unknown, chain: Chain): unknown {
    return asText(source, this, chain).split(this.separator)
  }

  write(_: unknown, parts: unknown, chain: Chain): unknown {
    return Array.from(asArray(parts, this, chain), (part) => asText(part, this, chain)).join(this.separator)
  }
}

/**
 * An iso between a string and its parts.
 *
 * @example
 * split(tags, ',').modify(row, append('new'))
 */
export function split<S, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, string, Traits, Route>,
  separator: string,
): Optic<S, string[], Traits, [...Route, Custom]>
export function split(optic: unknown, separator: string): unknown {
  assertArgument(typeof separator === 'string', 'split', 'a string', separator)
  return internal(optic).extend(new SplitStep(separator))
}

class JsonStep extends NamedStep implements PartStep {
  readonly form = 'part'
  readonly name = 'json'
  override readonly traits = 0

  read(source: unknown, chain: Chain): unknown {
    const text = asText(source, this, chain)
    try {
      return JSON.parse(text)
    } catch {
      return wrongShape('JSON', text, this, chain)
    }
  }

  write(source: unknown, value: unknown, chain: Chain): unknown {
    const text = this.textOf(value) ?? wrongShape('a value that JSON can hold', value, this, chain)
    // `build` has no source, and gives the value in its place. Otherwise an equal value keeps the source's spacing.
    if (source === value) return text
    return text === this.textOf(this.read(source, chain)) ? source : text
  }

  private textOf(value: unknown): string | undefined {
    try {
      return JSON.stringify(value)
    } catch (error) {
      // A cycle, or a BigInt.
      if (error instanceof TypeError) return undefined
      throw error
    }
  }
}

/**
 * An iso between a string and its parsed value. Text that is not JSON throws `wrong-shape`. The value is `unknown`,
 * unless a type argument vouches for it.
 *
 * @example
 * payload.compose(json<Order>(optic<string>())).prop('paid').set(message, true)
 */
export function json<S, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, string, Traits, Route>,
): Optic<S, unknown, Traits, [...Route, Custom]>
/** The same, for text whose type you know. */
export function json<Value>(optic: Optic<string, string, never>): Optic<string, Value, never, [Custom]>
export function json(optic: unknown): unknown {
  return internal(optic).extend(new JsonStep())
}
