// What compiled operations call.

import * as core from '@refracto/core'

/**
 * A copy of a plain array or object.
 *
 * @example
 * rows = copyOf(rows)
 */
export function copyOf(container: object): object {
  return Array.isArray(container) ? core.copyOfArray(container) : core.spreadOf(container)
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
 * What was given to one of an optic's steps.
 *
 * @example
 * parameterOf(root.prop('rows').at(7), 1) // 7
 */
export function parameterOf(optic: unknown, step: number): unknown {
  const object = core.internal(optic)
  const found = object.template.steps[step]
  return found?.parameter && found.parameterIn(object)
}

/**
 * Its first argument, once the last has been found to be an optic. It throws as `path` does if that is none.
 *
 * @example
 * setName(checked(root), source, makeName())
 */
export function checked(...given: unknown[]): unknown {
  core.internal(given[given.length - 1])
  return given[0]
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
