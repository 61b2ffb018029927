export const HOLES: unique symbol = Symbol('holes')

/** The keys, functions and values that an optic was given, last first. Longer optics share the list of a shorter one. */
export interface Holes {
  readonly last: unknown
  readonly earlier: Holes | undefined
}

export interface WithHoles {
  readonly [HOLES]: Holes | undefined
}

/** The hole that has `later` more after it. */
export function holeAt(optic: WithHoles, later: number): unknown {
  let holes = optic[HOLES] as Holes
  for (let left = later; left > 0; left--) holes = holes.earlier as Holes
  return holes.last
}
