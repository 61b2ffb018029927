import type { Fields } from './fields.js'

const NO_ELEMENTS: readonly unknown[] = []

/** A plain array's `slice()`, which takes four times as long as `concat` on Hermes, and in V8 on a frozen array. */
export function copyOfArray(source: readonly unknown[]): unknown[] {
  return (source as unknown as Fields)[Symbol.isConcatSpreadable] === undefined
    ? NO_ELEMENTS.concat(source)
    : source.slice()
}
