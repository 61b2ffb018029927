// What the compiler's output imports. Libraries publish that output, so nothing here may ever change its meaning.

import * as core from '@refracto/core'

export { copyAsImmer, enterImmer, finishAsImmer, leaveImmer, suitsImmer } from '@refracto/immer'
export {
  closeUp,
  isDirect,
  isObject,
  isPlain,
  isPlainArray,
  isSame,
  MISS,
  slotIn,
  without,
} from '@refracto/core'

/**
 * A copy of a plain array or object.
 *
 * @example
 * rows = copyOf(rows)
 */
export function copyOf(container: object): object {
  return Array.isArray(container) ? core.copyOfArray(container) : { ...container }
}

/**
 * Whether `container[key]` is an element of a plain array, or a field of a plain object, which may be absent.
 *
 * @example
 * isSlot(['a'], 1) // false
 */
export function isSlot(container: unknown, key: unknown): boolean {
  if (core.isPlainArray(container)) return core.isPosition(key) && container[key] !== undefined
  return typeof key !== 'symbol' && core.isDirect(key) && core.isPlain(container)
}

/**
 * Whether a value has a non-enumerable field, which a spread leaves out.
 *
 * @example
 * hasHiddenField(Object.defineProperty({}, 'id', { value: 1 })) // true
 */
export function hasHiddenField(value: unknown): boolean {
  return core.isObject(value) && Object.getOwnPropertyNames(value).length > Object.keys(value).length
}

/**
 * How many steps an optic has. For any other value it gives `undefined`.
 *
 * @example
 * stepsIn(optic()) // 0
 */
export function stepsIn(optic: unknown): number | undefined {
  return (optic as Partial<core.TemplatedOptic> | undefined)?.[core.TEMPLATE]?.().length
}

/**
 * What to throw for an error that came out of `update`, as the optic's `modify` on `source` would.
 *
 * @example
 * throw located(error, total, source, update)
 */
export function located(error: unknown, optic: unknown, source: unknown, update: unknown): unknown {
  return core.explained(error, source, core.internal(optic), 'modify', update)
}

/**
 * Has the library go on with an operation on `source`, from the step at `start`, whose source is `part`. `'first'`
 * gives the focus or MISS, `'collect'` adds the foci to the first `size` of `argument.values`, and a write gives the new part.
 *
 * @example
 * resume(names, 'set', 2, row, source, 'Ada')
 */
export function resume(
  optic: unknown,
  operation: 'first' | 'collect' | 'set' | 'modify' | 'remove',
  start: number,
  part: unknown,
  source: unknown,
  argument?: unknown,
): unknown {
  const object = core.internal(optic)
  const found: core.Found = { values: [], size: 0 }
  try {
    const result = object.template
      .program(operation, start)
      .run(part, operation === 'collect' ? found : argument, object)
    const all = argument as core.Found
    for (let index = 0; index < found.size; index++) all.values[all.size++] = found.values[index]
    return result
  } catch (error) {
    throw core.explained(error, source, object, operation, argument)
  }
}

/**
 * Stands for an expression that compiled code has evaluated `runs` times, when the library runs the recipe after it. The last
 * run gave `value`, and any before it were tests that failed. `MISS` says that there was none.
 *
 * @example
 * const known = replay(7)
 * known(() => ids.next) // 7, and the getter is not run
 */
export function replay(value: unknown, runs = 1): (evaluate: () => unknown) => unknown {
  let left = value === core.MISS ? 0 : runs
  return (evaluate) => {
    if (!left) return evaluate()
    return --left ? false : value
  }
}

/**
 * A compiled update. `uncompiled` gives the one that it stands for, which `batch` can fuse with others.
 *
 * @example
 * curried((source) => setName(source, name), () => names.set(name))
 */
export function curried(
  update: (source: unknown) => unknown,
  uncompiled?: () => (source: unknown) => unknown,
): unknown {
  if (uncompiled) (update as core.FusableUpdate)[core.UNCOMPILED] = uncompiled
  return update
}
