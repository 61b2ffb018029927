// From what users pass to our functions, to the object behind it, and back.

import { defineEngine } from './define-engine.js'
import { wrongKind } from './operations.js'
import { OpticObject } from './optic.js'
import { type AnyOptic, hasShortNames, isOptic, stepsOf } from './other-copies.js'
import { mapWithPath, someWithPath } from './walk.js'

export { isOptic }

const hosts = new Map<string, OpticObject>()

/** The root on which an optic with short names is rebuilt. Its own engine is out of reach, so this one walks its steps. */
function hostFor(name: string): OpticObject {
  const root = (): unknown =>
    defineEngine({
      name,
      some: (chain) => (source, visit) => someWithPath(chain, source, (focus) => visit(focus)),
      modify: (chain) => (source, f) => mapWithPath(chain, source, (focus) => f(focus)),
    })()
  if (!hosts.has(name)) hosts.set(name, root() as OpticObject)
  return hosts.get(name) as OpticObject
}

/** From the typed interface to the object behind it. That may be of another copy of the package, and so of another class. */
export function internal(optic: unknown): OpticObject {
  if (optic instanceof OpticObject) return optic
  const steps = stepsOf(optic)
  if (!hasShortNames(optic as AnyOptic)) return optic as OpticObject
  return steps.reduce((outer, step) => outer.extend(step), hostFor((optic as AnyOptic).engine))
}

/** The same, for a function that cannot work with some traits. */
export function internalWithout(given: unknown, banned: number, operation: string): OpticObject {
  const optic = internal(given)
  if (optic.traits & banned) wrongKind(optic, operation)
  return optic
}

/** The optic with no steps, of the same engine. */
export function rootOf(optic: OpticObject): OpticObject {
  return optic.shape.runner.root as OpticObject
}
