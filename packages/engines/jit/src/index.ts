import { indented } from '@refracto/codegen'
import {
  internalWithout,
  OPERATIONS,
  type Optic,
  type OpticFunction,
  READ_ONLY,
  type Trait,
  type Writable,
} from '@refracto/core'
import { createJit } from './engine.js'
import { operationSource } from './programs.js'

export { createJit }

/** Calls and foci both count. Compiling takes about as long as that much work does as closures. */
const USES_BEFORE_COMPILING = 100

/**
 * Starts an optic that is compiled into one function of spread code once its template has been used often. Until
 * then, and wherever evaluating code is forbidden, it runs as closures.
 *
 * @example
 * const health = optic<Game>().prop('player').prop('health')
 */
export const optic: OpticFunction = /* @__PURE__ */ createJit(USES_BEFORE_COMPILING)

/**
 * The text of the function that `modify` runs once the optic is compiled, indented. It is for reading: it evaluates
 * nothing, and its wording may change.
 *
 * @example
 * console.log(generatedCode(optic<Game>().prop('enemies').each().prop('health')))
 */
export function generatedCode<S, A, Traits extends Trait>(
  optic: Optic<S, A, Traits> & Writable<Traits>,
): string {
  const { template } = internalWithout(optic, READ_ONLY, 'modify')
  // The code is never run, so any new function will do for a fallback.
  return indented(operationSource(template, OPERATIONS.modify, () => (source) => source).code)
}
