import {
  internalWithout,
  located,
  keysOf,
  mapAlong,
  mapOf,
  type Optic,
  READ_ONLY,
  type Readable,
  someOf,
  type Trait,
  type Writable,
  WRITE_ONLY,
} from '@refracto/core'
import { assertFunction } from './optics/named-step.js'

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
  someOf(object, source, (value, way) => !found.push({ path: keysOf(way), value: value as A }))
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
    return mapAlong(object, source, (value, way) => f(value as A, keysOf(way))) as S
  } catch (error) {
    throw located(error, source, object, f)
  }
}

/**
 * `modify` that goes on when `f` throws. It gives the new source, or if anything was thrown, each error with the keys
 * that lead to its focus.
 *
 * @example
 * const outcome = tryModify(emails, form, (text) => Email.parse(text))
 * if (!outcome.ok) for (const { path, error } of outcome.errors) report(path, error)
 */
export function tryModify<S, A, Traits extends Trait>(
  optic: Optic<S, A, Traits> & Writable<Traits>,
  source: NoInfer<S>,
  f: NoInfer<(focus: A) => A>,
): { ok: true; value: S } | { ok: false; errors: { path: unknown[]; error: unknown }[] } {
  const object = internalWithout(optic, READ_ONLY, 'tryModify')
  assertFunction('tryModify', f)
  const errors: { path: unknown[]; error: unknown }[] = []
  const value = mapOf(object, source, (focus, way) => {
    try {
      return f(focus as A)
    } catch (error) {
      errors.push({ path: keysOf(way), error })
      return focus
    }
  })
  return errors.length ? { ok: false, errors } : { ok: true, value: value as S }
}
