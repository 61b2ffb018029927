import {
  type AnyRoute,
  type AnyOptic,
  type Change,
  type Custom,
  describe,
  type Each,
  EACH,
  type ElementOf,
  type Entries,
  internal,
  isCollection,
  isKey,
  isPersistent,
  isRecord,
  isSame,
  MISS,
  type Optic,
  OpticError,
  type PartsStep,
  type Replace,
  type Trait,
  TRAVERSAL,
  type Visit,
  withChanges,
  type WrongKind,
  wrongShape,
} from '@refracto/core'
import { NamedStep } from './named-step.js'

type Pair = readonly [key: unknown, value: unknown]

/** A pair as it was, and as it is to be, unless it is removed. */
type Rewritten = readonly [before: Pair, after: Pair | typeof MISS]

const isRenamed = ([before, after]: Rewritten): boolean => after !== MISS && !isSame(after[0], before[0])

/** A step to something of each key and its value, through which keys can be renamed. */
abstract class PairsStep extends NamedStep implements PartsStep {
  readonly form = 'parts'
  override readonly traits = TRAVERSAL
  readonly removes = true
  readonly allBut: ReadonlySet<unknown> = new Set()

  protected abstract focusOf(key: unknown, value: unknown): unknown
  protected abstract pairOf(focus: unknown, value: unknown, optic: AnyOptic): Pair

  protected accepts(source: unknown): boolean {
    return isRecord(source) || (isCollection(source) && !!source.get)
  }

  private somePair(source: unknown, visit: Visit, optic: AnyOptic): boolean {
    if (!this.accepts(source)) wrongShape('a container with keys', source, this, optic)
    return EACH.some(source, visit, optic)
  }

  some(source: unknown, visit: Visit, optic: AnyOptic): boolean {
    return this.somePair(source, (value, key) => visit(this.focusOf(key, value), key), optic)
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    const pairs: Rewritten[] = []
    const rewrite = (value: unknown, key: unknown): false => {
      const focus = f(this.focusOf(key, value), key)
      const after = focus === MISS ? MISS : this.spelt(source, key, this.pairOf(focus, value, optic), optic)
      pairs.push([[key, value], after])
      return false
    }
    this.somePair(source, rewrite, optic)
    const firstRenamed = pairs.findIndex(isRenamed)
    if (firstRenamed >= 0) this.refuseCollisions(source as object, pairs, optic)
    // A key cannot be renamed where it stands, so from the first such, all go out and come back in order.
    const moved = firstRenamed < 0 ? [] : pairs.splice(firstRenamed)
    const changes: Change[] = []
    for (const [[key, value], after] of pairs) {
      if (after === MISS || !isSame(after[1], value)) changes.push([key, after === MISS ? MISS : after[1]])
    }
    for (const [[key]] of moved) changes.push([key, MISS])
    const added = moved.flatMap(([, after]) => (after === MISS ? [] : [after]))
    // A persistent collection is changed from the last key on while anything is removed, so there they come back afterwards.
    const rounds = isCollection(source) && isPersistent(source) ? [changes, added] : [[...changes, ...added]]
    return rounds.reduce((result, round) => withChanges(result, round, this, optic), source as object)
  }

  /** The pair with its key as the container would have it. */
  private spelt(source: unknown, oldKey: unknown, pair: Pair, optic: AnyOptic): Pair {
    const [key, value] = pair
    if (Array.isArray(source))
      return key === oldKey ? pair : wrongShape(`the same index, ${oldKey}`, key, this, optic)
    if (!isRecord(source)) return key === oldKey ? [oldKey, value] : pair
    if (!isKey(key)) wrongShape('a string, a number or a symbol for a key', key, this, optic)
    return [typeof key === 'number' ? String(key) : key, value]
  }

  private refuseCollisions(source: object, pairs: readonly Rewritten[], optic: AnyOptic): void {
    // A record's symbols and hidden fields are no foci, and stay.
    const taken = new Set<unknown>(isRecord(source) ? Reflect.ownKeys(source) : [])
    for (const [[key]] of pairs) taken.delete(key)
    for (const [, after] of pairs) {
      if (after === MISS) continue
      if (taken.has(after[0])) {
        throw new OpticError('overlap', `In "${optic}", two keys would both be ${describe(after[0])}.`)
      }
      taken.add(after[0])
    }
  }
}

class KeysStep extends PairsStep {
  readonly name = 'keys'

  protected focusOf(key: unknown): unknown {
    return key
  }

  protected pairOf(key: unknown, value: unknown): Pair {
    return [key, value]
  }
}

class EntriesStep extends PairsStep {
  readonly name = 'entries'
  readonly builds = 1

  protected override accepts(source: unknown): boolean {
    return Array.isArray(source) || super.accepts(source)
  }

  protected focusOf(key: unknown, value: unknown): unknown {
    return [key, value]
  }

  protected pairOf(focus: unknown, _: unknown, optic: AnyOptic): Pair {
    const isPair = Array.isArray(focus) && focus.length === 2
    return isPair ? [focus[0], focus[1]] : wrongShape('a key and a value', focus, this, optic)
  }
}

/** A record's keys are strings, whatever its type says. */
type KeyIn<A> = A extends readonly unknown[]
  ? number
  : A extends ReadonlyMap<infer Key, unknown>
    ? Key
    : string

/** The keys that a container of this sort could have. */
type AnyKeyIn<A> = A extends readonly unknown[]
  ? number
  : A extends ReadonlyMap<unknown, unknown>
    ? unknown
    : PropertyKey

/** To the compiler, a Map may pass for a Set. So may `any`. */
type Lacking<A, Banned, Advice extends string> = [A] extends [Banned]
  ? [A] extends [ReadonlyMap<unknown, unknown>]
    ? unknown
    : WrongKind<Advice>
  : unknown

/**
 * A traversal of a record's or a Map's keys. A write renames them all at once, in place. Two that collide throw
 * `overlap`.
 *
 * @example
 * keys(optic<Headers>()).modify(headers, (name) => name.toLowerCase())
 */
export function keys<S, A extends object, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, A, Traits, Route> &
    Lacking<A, readonly unknown[] | ReadonlySet<unknown>, 'keys needs a record or a Map'>,
): Optic<S, KeyIn<A>, Traits | 'part' | 'may-miss' | 'many', [...Route, Custom, Each]>
export function keys(optic: unknown): unknown {
  return internal(optic).withStep(new KeysStep())
}

/**
 * A traversal of the `[key, value]` pairs of a record, a Map or an array. Keys are renamed as in `keys`; changing an
 * index throws `wrong-shape`.
 *
 * @example
 * entries(prices).modify(shop, ([sku, price]) => [sku, price * rates[sku]])
 */
export function entries<S, A extends object, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, A, Traits, Route> & Lacking<A, ReadonlySet<unknown>, 'a Set has no keys: use each'>,
): Optic<
  S,
  [KeyIn<A>, ElementOf<A>],
  Traits | 'part' | 'may-miss' | 'many',
  [...Route, Entries<KeyIn<A>, AnyKeyIn<A>>]
>
export function entries(optic: unknown): unknown {
  return internal(optic).withStep(new EntriesStep())
}
