// A site is one whole step as a small function, of which the package has many copies. A hot step takes a copy for
// itself, which then meets only that step's data. A site handles plain objects and arrays, and leaves the rest to
// `general`. Every byte here is shipped many times, so they are written tersely.

import {
  copyOfArray,
  type Fields,
  isObject,
  isPlain,
  isPlainArray,
  isSame,
  type Keep,
  type Mapper,
  MISS,
  type Run,
  type TemplateStep,
} from '@refracto/core'

type ParameterIn = TemplateStep['parameterIn']

/** `modify` at the focus. With a text of its own, the optimiser can put the user's function in line. */
export const caller: Run = (focus, f) => (f as Mapper)(focus)

/** Its key is none that a primitive has. */
export const fieldReader =
  (key: PropertyKey, rest: Run, general: Run): Run =>
  (source, argument, optic) => {
    const part = (source as Fields | undefined)?.[key]
    return part === undefined ? general(source, argument, optic) : rest(part, argument, optic)
  }

export const fieldWriter =
  (key: PropertyKey, rest: Run, general: Run): Run =>
  (source, argument, optic) => {
    let part: unknown
    // Once the field has been read, the optimiser knows the object's shape, and `isPlain` costs nothing. After `?.` it would not.
    if (source == null || (part = (source as Fields)[key]) === undefined || !isPlain(source))
      return general(source, argument, optic)
    const next = rest(part, argument, optic)
    if (!isSame(next, part)) (source = { ...source })[key] = next
    return source
  }

/** `each`. With no filter it takes no parameter. */
export const elementWalker =
  (testIn: ParameterIn | undefined, reads: boolean, rest: Run, general: Run): Run =>
  (source, argument, optic) => {
    if (!isPlainArray(source)) return general(source, argument, optic)
    const test = testIn?.(optic) as Keep | undefined
    let copy = source
    for (let index = 0; index < source.length; index++) {
      const part = source[index]
      if (part === undefined && !(index in source)) continue
      if (test && !test(part, index)) continue
      const next = rest(part, argument, optic)
      if (reads) {
        if (next !== MISS) return next
      } else if (!isSame(next, part)) {
        if (copy === source) copy = copyOfArray(source)
        copy[index] = next
      }
    }
    return reads ? MISS : copy
  }

/** `find`, whose parameter is a test, or given a `field`, `[field=$]`. */
export const searcher =
  (parameterIn: ParameterIn, field: PropertyKey | undefined, reads: boolean, rest: Run, general: Run): Run =>
  (source, argument, optic) => {
    const wanted = parameterIn(optic)
    if (wanted === undefined || !isPlainArray(source)) return general(source, argument, optic)
    let index = 0
    let part: unknown
    // The search has a loop to itself, which optimises better than one that also writes.
    for (; index < source.length; index++) {
      part = source[index]
      if (part === undefined && !(index in source)) continue
      if (field === undefined ? (wanted as Mapper)(part) : isObject(part) && part[field] === wanted) break
    }
    if (index >= source.length) return reads ? MISS : source
    const next = rest(part, argument, optic)
    if (reads) return next
    if (isSame(next, part)) return source
    const copy = copyOfArray(source)
    if (next === MISS) copy.splice(index, 1)
    else copy[index] = next
    return copy
  }
