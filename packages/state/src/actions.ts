import type { Getter, Lens, Optic, Setter } from '@refracto/core'
import {
  perform,
  type Keeps,
  type Replaces,
  type Runnable,
  start,
  type Tells,
  type Uses,
  type Whole,
  type Writes,
} from './instructions.js'

/**
 * An action that returns the optic's one focus in the state.
 * @example const before = yield* read(rating)
 */
export function read<S, A>(optic: Getter<S, A>): Generator<Uses<S>, A, unknown> {
  return perform({ type: 'read', get: (state) => optic.get(state as S) })
}

/**
 * An action that sets the optic's foci in the state.
 * @example yield* write(rating, 5)
 */
export function write<S, A>(
  optic: Whole<S, A>,
  value: NoInfer<A>,
): Generator<
  Replaces<S> | (Writes<S, [], S> & { readonly '~replacement': S; readonly '~whole': true }),
  void,
  unknown
>
/** The same, for a part of the state. */
export function write<
  S,
  A,
  Route extends readonly unknown[] = readonly unknown[],
  Given extends Loggable = A & Anything,
>(
  optic: Optic<S, A, 'part' | 'may-miss' | 'many' | 'write-only', Route>,
  value: NoInfer<A> | Noting<Given>,
): Generator<Uses<S> | Writes<S, Route, A & Given>, void, unknown>
export function write<S, A>(optic: Setter<S, A>, value: A): Generator<unknown, void, unknown> {
  return perform({ type: 'update', update: (state) => optic.set(state as S, value) })
}

/**
 * An action that applies `f` to the optic's foci in the state.
 * @example yield* update(visits, add(1))
 */
export function update<S, A>(
  optic: Whole<S, A>,
  f: NoInfer<(focus: A) => A>,
): Generator<Replaces<S>, void, unknown>
/** The same, for a part of the state. */
export function update<S, A>(
  optic: Setter<S, A>,
  f: NoInfer<(focus: A) => A>,
): Generator<Uses<S>, void, unknown>
export function update<S, A>(optic: Setter<S, A>, f: (focus: A) => A): Generator<unknown, void, unknown> {
  return perform({ type: 'update', update: (state) => optic.modify(state as S, f) })
}

/** `unknown`, spelt so that a union with it keeps its other members. */
type Anything = {} | null | undefined

/** Any value. As a bound, its literal type has a field such as `type: 'upgrade'` keep its own. */
type Loggable = Anything | { readonly [field: string]: 'literal' | Anything }

/**
 * An action that adds entries to the log.
 * @example yield* tell({ symbol, before, after })
 */
export function tell<Entries extends Loggable[]>(
  ...entries: Entries
): Generator<Tells<Entries[number]>, void, unknown> {
  return perform({ type: 'tell', entries })
}

/** Through an iso, to replace the part is to replace the state. */
type Zoomed<S, Traits, Route extends readonly unknown[], Yielded> =
  | ('part' extends Traits ? never : Yielded extends { '~whole': true } ? Replaces<S> : never)
  | (Yielded extends { '~route': infer Inner extends readonly unknown[]; '~value': infer Value }
      ? Writes<S, [...Route, ...Inner], Value>
      : never)

/**
 * Runs an action on the part of the state that a lens focuses. The log is shared.
 * @example yield* zoom(optic<Game>().prop('player'), heal(10))
 */
export function zoom<
  S,
  Part,
  Yielded extends Uses<NoInfer<Part>> | Tells<unknown>,
  A,
  Traits extends 'part' = 'part',
  Route extends readonly unknown[] = readonly unknown[],
>(
  lens: Optic<S, Part, Traits, Route>,
  action: Runnable<Yielded, A> & NoInfer<Keeps<Yielded, Part>>,
): Generator<Uses<S> | Zoomed<S, Traits, Route, Yielded> | Extract<Yielded, Tells<unknown>>, A, unknown> {
  return perform({ type: 'zoom', lens: lens as Lens<unknown, unknown>, action: start(action) })
}

/** `never`, from which the compiler still infers. A value may have more than its optic knows of. */
type Noting<Given> = [Given] extends [unknown] ? never : Given
