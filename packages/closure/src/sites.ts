// A site is one whole step as a small function, of which the bundle has many copies. A hot step takes a copy for
// itself, which then meets only that step's data. It handles plain objects and arrays, and leaves the rest to
// `general`. A site for writing is given no `rest` where it should call the user's function itself.
//
// The numbers of copies are what the bundle's budgets leave room for.

import {
  copiesOf,
  type ElementsStep,
  type Fields,
  isPlain,
  isPlainArray,
  isSame,
  type Mapper,
  MISS,
  type Run,
} from '@refracto/core'

export const fieldReaders = copiesOf(
  20,
  (key: PropertyKey, isOnPrimitives: boolean, rest: Run, general: Run): Run =>
    (source, argument, chain) => {
      const part = isOnPrimitives && typeof source !== 'object' ? undefined : (source as Fields | null)?.[key]
      return part === undefined ? general(source, argument, chain) : rest(part, argument, chain)
    },
)

export const fieldWriters = copiesOf(
  32,
  (key: PropertyKey, rest: Run | undefined, general: Run): Run =>
    (source, argument, chain) => {
      let part: unknown
      // Once the field has been read, the optimiser knows the object's shape, and `isPlain` costs nothing.
      if (source == null || (part = (source as Fields)[key]) === undefined || !isPlain(source)) {
        return general(source, argument, chain)
      }
      const next = rest ? rest(part, argument, chain) : (argument as Mapper)(part)
      if (isSame(next, part)) return source
      const copy = { ...source }
      copy[key] = next
      return copy
    },
)

export const elementWalkers = copiesOf(
  8,
  (distance: number, onlyFirst: boolean, reads: boolean, rest: Run | undefined, general: Run): Run =>
    (source, argument, chain) => {
      if (!isPlainArray(source)) return general(source, argument, chain)
      const { test } = chain.stepFromEnd(distance) as ElementsStep
      let copy = source
      for (let index = 0; index < source.length; index++) {
        const part = source[index]
        if (part === undefined && !(index in source)) continue
        if (test && !(onlyFirst ? test(part) : test(part, index))) continue
        const next = rest ? rest(part, argument, chain) : (argument as Mapper)(part)
        if (reads) {
          if (next !== MISS) return next
        } else if (!isSame(next, part)) {
          if (copy === source) copy = source.slice()
          if (next === MISS) copy.splice(index, 1)
          else copy[index] = next
        }
        if (onlyFirst) break
      }
      return reads ? MISS : copy
    },
)
