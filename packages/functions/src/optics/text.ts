import {
  type AnyRoute,
  type AnyOptic,
  type Custom,
  internal,
  type Mapper,
  type Optic,
  type PartsStep,
  type Printable,
  type Trait,
  TRAVERSAL,
  wrongShape,
} from '@refracto/core'
import { asArray } from '../elements.js'
import { assertArgument, NamedStep } from './named-step.js'

export function asText(value: unknown, step: Printable, optic: AnyOptic): string {
  return typeof value === 'string' ? value : wrongShape('a string', value, step, optic)
}

class MatchingStep extends NamedStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'matching'
  override readonly traits = TRAVERSAL

  /** The pattern is global, and its own: no one else moves its `lastIndex`. */
  constructor(readonly pattern: RegExp) {
    super()
  }

  some(source: unknown, visit: (part: unknown) => boolean, optic: AnyOptic): boolean {
    for (const [match] of asText(source, this, optic).matchAll(this.pattern)) if (visit(match)) return true
    return false
  }

  map(source: unknown, f: Mapper, optic: AnyOptic): unknown {
    // What a function returns is not searched for `$&`.
    return asText(source, this, optic).replace(this.pattern, (match) => asText(f(match), this, optic))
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
  return internal(optic).withStep(new MatchingStep(new RegExp(source, `${flags.replace('g', '')}g`)))
}

class SplitStep extends NamedStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'split'
  readonly callback = 'none'
  override readonly traits = 0
  readonly builds = 1

  constructor(readonly separator: string) {
    super()
  }

  some(source: unknown, visit: (part: unknown) => boolean, optic: AnyOptic): boolean {
    return visit(asText(source, this, optic).split(this.separator))
  }

  map(source: unknown, f: Mapper, optic: AnyOptic): unknown {
    return this.build(f(asText(source, this, optic).split(this.separator)), optic)
  }

  build(parts: unknown, optic: AnyOptic): unknown {
    return Array.from(asArray(parts, this, optic), (part) => asText(part, this, optic)).join(this.separator)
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
  return internal(optic).withStep(new SplitStep(separator))
}
