/** Where a path has got to, and the holes that it has not used yet. */
export interface Reached<A, Traits, Route, Holes> {
  readonly focus: A
  readonly traits: Traits
  readonly route: Route
  readonly holes: Holes
}

/** Spelt out, or the message would say `keyof Player`. */
export type Spelt<Keys> = Keys extends string | number ? `${Keys}` : never
