// A site is one whole step as a small function, of which the bundle has many copies. A hot place takes a copy for
// itself, which then meets only that place's data. It handles plain objects and arrays, and leaves the rest to
// `general`. A site for writing is given no `rest` where it should call the user's function itself.

import {
  copiesOf,
  copyOfArray,
  type Fields,
  holeAt,
  isObject,
  isPlain,
  isPlainArray,
  isSame,
  type Keep,
  type Mapper,
  MISS,
  type Run,
} from '@refracto/core'

export const fieldReaders = copiesOf(
  128,
  (key: PropertyKey, isOnPrimitives: boolean, rest: Run, general: Run): Run =>
    (source, argument, chain) => {
      const part = isOnPrimitives && typeof source !== 'object' ? undefined : (source as Fields | null)?.[key]
      return part === undefined ? general(source, argument, chain) : rest(part, argument, chain)
    },
)

export const fieldWriters = copiesOf(
  512,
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

/** `each`. With no filter it has no hole, and is given no `laterHoles`. */
export const elementWalkers = copiesOf(
  24,
  (laterHoles: number | undefined, reads: boolean, rest: Run | undefined, general: Run): Run =>
    (source, argument, chain) => {
      if (!isPlainArray(source)) return general(source, argument, chain)
      const test = laterHoles !== undefined && (holeAt(chain, laterHoles) as Keep)
      let copy = source
      for (let index = 0; index < source.length; index++) {
        const part = source[index]
        if (part === undefined && !(index in source)) continue
        if (test && !test(part, index)) continue
        const next = rest ? rest(part, argument, chain) : (argument as Mapper)(part)
        if (reads) {
          if (next !== MISS) return next
        } else if (!isSame(next, part)) {
          if (copy === source) copy = copyOfArray(source)
          copy[index] = next
        }
      }
      return reads ? MISS : copy
    },
)

/** `find`, whose hole is a test, or given a `field`, `[field=$]`. */
export const searchers = copiesOf(
  24,
  (
    laterHoles: number,
    field: PropertyKey | undefined,
    reads: boolean,
    rest: Run | undefined,
    general: Run,
  ): Run =>
    (source, argument, chain) => {
      const hole = holeAt(chain, laterHoles)
      if (hole === undefined || !isPlainArray(source)) return general(source, argument, chain)
      let index = 0
      let part: unknown
      // The search has a loop to itself, which optimises better than one that also writes.
      for (; index < source.length; index++) {
        part = source[index]
        if (part === undefined && !(index in source)) continue
        if (field === undefined ? (hole as Mapper)(part) : isObject(part) && part[field] === hole) break
      }
      if (index >= source.length) return reads ? MISS : source
      const next = rest ? rest(part, argument, chain) : (argument as Mapper)(part)
      if (reads) return next
      if (isSame(next, part)) return source
      const copy = copyOfArray(source)
      if (next === MISS) copy.splice(index, 1)
      else copy[index] = next
      return copy
    },
)
