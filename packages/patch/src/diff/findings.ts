/** A field's name, or an element's index. */
export type Key = string | number

/**
 * What comparing two containers finds. `at` is the place when the operations before it have been applied, and `key`
 * is the place in the end.
 */
export type Finding =
  | { readonly op: 'add' | 'replace'; readonly at: Key; readonly key: Key }
  | { readonly op: 'compare'; readonly at: Key; readonly key: Key; readonly before: unknown }
  | { readonly op: 'remove'; readonly at: Key }
  | { readonly op: 'move'; readonly at: Key; readonly from: Key }
  /** The difference cannot be put in JSON, but by replacing the container. */
  | { readonly op: 'unsayable' }

/** In the order in which they apply. */
export type Findings = Generator<Finding>
