import { copyByShape, type Fields, isPlain, isSame, putField, type Shapes, type Write } from '@refracto/core'

/** Runs some writes of a batch. `copy` is the one that earlier writes have made of `source`, if there is one. */
export type Fused = (source: unknown, writes: readonly Write[], copy: void | Fields) => unknown

/**
 * One field of a plain object, and then the `next`. A hot batch runs on copies of this, as the default engine's steps
 * do on their sites. Given `shapes`, it copies by shape, and notes them.
 */
export const fieldSite =
  (key: PropertyKey, rest: Fused, next: Fused | undefined, oneByOne: Fused, shapes?: Shapes): Fused =>
  (source, writes, copy) => {
    let current = (copy ?? source) as Fields
    if (current == null) return oneByOne(source, writes)
    const part = current[key]
    if (!copy && !isPlain(current)) return oneByOne(source, writes)
    const changed = rest(part, writes)
    if (!isSame(changed, part)) {
      if (current === source) current = (shapes && copyByShape(current, key, shapes)) || { ...current }
      if (part === undefined) putField(current, key, changed)
      else current[key] = changed
    }
    return next ? next(source, writes, current) : current
  }
