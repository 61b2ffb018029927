// From what users pass to our functions, to the object behind it, and back.

import { MISS } from './data/fields.js'
import type { Operation, Program, Template } from './engine.js'
import { partOf } from './errors.js'
import { wrongKind } from './methods.js'
import { defineTemplateEngine, OpticObject } from './optic.js'
import { type ForeignOptic, stepsOf } from './other-copies.js'
import { mapWithPath, someWithPath } from './walk.js'

/** An earlier release's engine is out of reach, so its optics run by walking their steps. */
function walking({ steps }: Template, { reads, atFocus }: Operation): Program {
  return {
    run(source, argument, optic) {
      const part = partOf(
        optic,
        steps.map((step) => step.bind(optic)),
      )
      if (!reads) return mapWithPath(part, source, (focus) => atFocus(focus, argument))
      let result: unknown = MISS
      someWithPath(part, source, (focus) => (result = atFocus(focus, argument)) !== MISS)
      return result
    },
  }
}

/** The roots on which the optics of earlier releases are rebuilt, by the name of their engine. */
const hosts = new Map<string, OpticObject>()

function hostFor(name: string): OpticObject {
  if (!hosts.has(name)) hosts.set(name, internal(defineTemplateEngine({ name, program: walking })()))
  return hosts.get(name) as OpticObject
}

/** From the typed interface to the object behind it. That may be of another copy of the package, and so of another class. */
export function internal(optic: unknown): OpticObject {
  if (optic instanceof OpticObject) return optic
  const steps = stepsOf(optic)
  // A release that changes the members of `OpticObject` renames this one.
  if ('withStep' in (optic as ForeignOptic)) return optic as OpticObject
  return steps.reduce((outer, step) => outer.withStep(step), hostFor((optic as ForeignOptic).engine))
}

/** The same, for a function that cannot work with some traits. */
export function internalWithout(given: unknown, banned: number, operation: string): OpticObject {
  const optic = internal(given)
  if (optic.traits & banned) wrongKind(optic, operation)
  return optic
}

/** The optic with no steps, of the same engine. */
export function rootOf(optic: OpticObject): OpticObject {
  let { template } = optic
  while (template.parent) template = template.parent
  return template.optic as OpticObject
}
