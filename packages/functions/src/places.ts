import {
  type Chain,
  internalWithout,
  isSame,
  MISS,
  type Optic,
  READ_ONLY,
  type Readable,
  type Step,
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

type PathMapper = (value: unknown, path: unknown[]) => unknown

function keyOf(step: Step, source: unknown): unknown[] {
  return step.form === 'part' && step.keyIn ? [step.keyIn(source)] : []
}

// No engine keeps track of keys, so these two walk the steps themselves.

function gather(
  chain: Chain,
  index: number,
  source: unknown,
  path: unknown[],
  found: Located<unknown>[],
): void {
  const step = chain.steps[index]
  // A step that has no keys passes none.
  const enter = (part: unknown, ...key: unknown[]): false => {
    gather(chain, index + 1, part, path.concat(key.slice(0, 1)), found)
    return false
  }
  if (!step) found.push({ path, value: source })
  else if (step.form === 'parts') step.some(source, enter, chain)
  else {
    const part = step.read(source, chain)
    if (part !== MISS) enter(part, ...keyOf(step, source))
  }
}

function rebuild(chain: Chain, index: number, source: unknown, path: unknown[], f: PathMapper): unknown {
  const step = chain.steps[index]
  if (!step) return f(source, path)
  const enter = (part: unknown, ...key: unknown[]): unknown =>
    rebuild(chain, index + 1, part, path.concat(key.slice(0, 1)), f)
  if (step.form === 'parts') return step.map(source, enter, chain)
  const part = step.read(source, chain)
  if (part === MISS) return source
  const next = enter(part, ...keyOf(step, source))
  if (step.form === 'guard') return next
  return isSame(next, part) ? source : step.write(source, next, chain)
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
  gather(internalWithout(optic, WRITE_ONLY, 'locate'), 0, source, [], found)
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
  return rebuild(internalWithout(optic, READ_ONLY, 'modifyWithPath'), 0, source, [], f as PathMapper) as S
}
