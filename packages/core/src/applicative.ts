/**
 * A type constructor, passed as a type. Extend it, and define `type` from `this['value']`.
 *
 * @example
 * interface ListOf extends TypeLambda { readonly type: this['value'][] }
 */
export interface TypeLambda {
  /** The argument. */
  readonly value: unknown
  /** The result. */
  readonly type: unknown
}

/** The type constructor `F` applied to `A`: `Apply<ListOf, number>` is `number[]`. */
export type Apply<F extends TypeLambda, A> = (F & { readonly value: A })['type']

/**
 * A way of combining effects, for `traverse`.
 *
 * @example
 * const list: Applicative<ListOf> = {
 *   of: (a) => [a],
 *   map: (as, f) => as.map((a) => f(a)),
 *   map2: (as, bs, f) => as.flatMap((a) => bs.map((b) => f(a, b))),
 * }
 */
export interface Applicative<F extends TypeLambda> {
  /** A value with no effect. */
  of<A>(value: A): Apply<F, A>
  /** The same effect, with another value. */
  map<A, B>(effect: Apply<F, A>, f: (value: A) => B): Apply<F, B>
  /** Both effects, the left one first, with their values combined. */
  map2<A, B, C>(left: Apply<F, A>, right: Apply<F, B>, f: (left: A, right: B) => C): Apply<F, C>
}

/** Values in a binary tree. An applicative may use a value twice, so there is no list to append to. */
class Pair {
  constructor(
    readonly left: unknown,
    readonly right: unknown,
  ) {}
}

const pair = (left: unknown, right: unknown): unknown => new Pair(left, right)

function flatten(tree: unknown, into: unknown[]): unknown[] {
  if (tree instanceof Pair) flatten(tree.right, flatten(tree.left, into))
  else into.push(tree)
  return into
}

/**
 * Combines effects, in order, and hands their values to `finish`. It pairs them as a balanced tree, which the
 * applicative laws allow, so that a million lazy effects nest only twenty deep.
 */
export function sequence<F extends TypeLambda>(
  applicative: Applicative<F>,
  effects: readonly Apply<F, unknown>[],
  finish: (values: unknown[]) => unknown,
): Apply<F, unknown> {
  if (!effects.length) return applicative.of(finish([]))
  const join = (start: number, end: number): Apply<F, unknown> => {
    const middle = (start + end) >>> 1
    return middle === start ? effects[start] : applicative.map2(join(start, middle), join(middle, end), pair)
  }
  return applicative.map(join(0, effects.length), (tree) => finish(flatten(tree, [])))
}

/**
 * A function that, on a second walk, replaces the foci that a first walk found by their new values. A step may
 * make a fresh focus on each walk, so an unchanged one is recognised by its position.
 */
export function refill(before: readonly unknown[], after: readonly unknown[]): (focus: unknown) => unknown {
  let position = 0
  return (focus) => {
    const value = after[position]
    return Object.is(value, before[position++]) ? focus : value
  }
}
