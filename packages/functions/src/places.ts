import {
  internalWithout,
  located,
  mapWithPath,
  type Optic,
  type PathMapper,
  READ_ONLY,
  type Readable,
  someWithPath,
  type Trait,
  type Writable,
  WRITE_ONLY,
} from '@refracto/core'

/** A focus, and where it is. */
export interface Located<A> {
  /** The keys that lead there. Indices are never negative; a Set's key is the member. */
  readonly path: unknown[]
  /** The focus. */
  readonly value: A
}

/**
 * Every focus, with the keys that lead to it.
 *
 * @example
 * locate(optic<Game>().prop('enemies').each(), game) // [{ path: ['enemies', 0], value: … }, …]
 */
export function locate<S, A, Traits extends Trait>(
  optic: Optic<S, A, Traits> & Readable<Traits>,
  source: NoInfer<S>,
): Located<A>[] {
  const found: Located<A>[] = []
  const object = internalWithout(optic, WRITE_ONLY, 'locate')
  try {
    someWithPath(object, source, (value, path) => {
      found.push({ path, value: value as A })
      return false
    })
  } catch (error) {
    throw located(error, source, object)
  }
  return found
}

/**
 * `modify`, where `f` is also given the keys that lead to the focus.
 *
 * @example
 * modifyWithPath(ids, rows, (_, path) => path.join('/'))
 */
export function modifyWithPath<S, A, Traits extends Trait>(
  optic: Optic<S, A, Traits> & Writable<Traits>,
  source: NoInfer<S>,
  f: NoInfer<(value: A, path: unknown[]) => A>,
): S {
  const object = internalWithout(optic, READ_ONLY, 'modifyWithPath')
  try {
    return mapWithPath(object, source, f as PathMapper) as S
  } catch (error) {
    throw located(error, source, object, f)
  }
}
