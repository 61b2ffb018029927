/** One step of a path, as every library can be told it. Unlike an optic's step, it knows what container it meets. */
export type Move =
  /** A field that is there. */
  | { readonly type: 'field'; readonly key: string }
  /** A record's key, or an array's index, that may be absent. A negative index counts from the end. */
  | { readonly type: 'key'; readonly key: string | number }
  | { readonly type: 'index'; readonly key: number }
  /** All of an array, or of a record. */
  | { readonly type: 'elements' | 'values' }
  /** Some of an array, as ranges that include both ends. `text` is their path. */
  | {
      readonly type: 'indices'
      readonly ranges: readonly (readonly [number, number])[]
      readonly text: string
    }
  /** An array's first element with that value in that field. */
  | { readonly type: 'match'; readonly key: string; readonly tag: string | number | boolean }
  | { readonly type: 'defined' }
  | { readonly type: 'variant'; readonly key: string; readonly tag: string | number | boolean }

export type Change = (focus: unknown) => unknown

export const fields = (...keys: readonly string[]): Move[] => keys.map((key) => ({ type: 'field', key }))

/** Gives any JSON value another, of the same type where that is cheap. */
export const change: Change = (focus) => {
  if (typeof focus === 'number') return focus + 1
  if (typeof focus === 'string') return focus === 'on' ? 'off' : 'on'
  return typeof focus === 'boolean' ? !focus : 0
}
