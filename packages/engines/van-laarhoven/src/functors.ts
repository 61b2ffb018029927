import { type Applicative, type Apply, MISS, type TypeLambda } from '@refracto/core'

/**
 * An applicative, with two things that a strict language must be told. Users' applicatives have neither, and
 * take the general way through a traversal.
 */
export interface Functor<F extends TypeLambda> extends Applicative<F> {
  /** For a functor with no effect, which can therefore go through a setter: takes the value out. */
  readonly extract?: <A>(effect: Apply<F, A>) => A
  /** For a functor that holds no value, which therefore rebuilds nothing: whether its answer is final. */
  readonly isDone?: (effect: Apply<F, unknown>) => boolean
}

export interface IdentityOf extends TypeLambda {
  readonly type: this['value']
}

export interface ConstOf<Summary> extends TypeLambda {
  readonly type: Summary
}

/** No effect: an optic run in it modifies. */
export const Identity: Functor<IdentityOf> = {
  of: (value) => value,
  map: (value, f) => f(value),
  map2: (left, right, f) => f(left, right),
  extract: (value) => value,
}

/** Const over the monoid that keeps its first value, with MISS for none. It holds no focus, so an optic run in it reads. */
export const First: Functor<ConstOf<unknown>> = {
  of: () => MISS,
  map: (first) => first,
  map2: (left, right) => (left === MISS ? right : left),
  isDone: (first) => first !== MISS,
}
