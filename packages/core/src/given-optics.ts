// From what users pass to our functions, to the object behind it, and back.

import { isSame, MISS } from './data/fields.js'
import type { Operation, Program, Run, Template, TemplateStep } from './engine.js'
import { wrongKind } from './methods.js'
import { defineTemplateEngine, OpticObject } from './optic.js'
import { type ForeignOptic, stepsOf } from './other-copies.js'

/** An earlier release's engine is out of reach, so its optics run by walking their steps. */
function walking({ steps }: Template, { reads, atFocus }: Operation): Program {
  const before =
    (rest: Run, { bind }: TemplateStep): Run =>
    (source, argument, optic) => {
      const step = bind(optic)
      let result = reads ? MISS : source
      const onward = (part: unknown): unknown => (result = rest(part, argument, optic))
      if (step.form === 'parts') {
        if (!reads) return step.map(source, onward, optic)
        step.some(source, (part) => onward(part) !== MISS, optic)
        return result
      }
      const part = step.read(source, optic)
      if (part !== MISS) onward(part)
      if (part === MISS || reads || step.form === 'guard') return result
      return isSame(result, part) ? source : step.write(source, result, optic)
    }
  return { run: steps.reduceRight<Run>(before, atFocus) }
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
