import { type Iso, type Update } from '@refracto/core'
import fc from 'fast-check'
import { render } from '../render.js'
import type { Runner } from '../runner.js'
import { isStable } from './conditions.js'
import { lawsOf } from './equations.js'

/** A pure function that sends different foci to different values, which exposes a rebuild in the wrong order. */
function choosing(values: readonly unknown[]): Update<unknown> {
  return (focus) => {
    let hash = 0
    for (const character of render(focus, { loosely: true }))
      hash = (hash * 31 + character.charCodeAt(0)) % 65_521
    return values[hash % values.length]
  }
}

export function checkLawsOf(
  runner: Runner,
  subject: unknown,
  source: fc.Arbitrary<unknown>,
  focus: fc.Arbitrary<unknown>,
): void {
  const optic = subject as Iso<unknown, unknown>
  const inputs = fc.record({ source, a: focus, b: focus, c: focus }, { noNullPrototype: true })
  const show = (input: unknown): string => `${render(input)} through the ${optic.kind} "${optic}"`
  for (const { name, check } of lawsOf[optic.kind]) {
    runner.property(
      name,
      inputs,
      ({ source: given, a, b, c }) => {
        const assumeStable = (f: Update<unknown>): void => fc.pre(isStable(optic, given, f))
        check({ optic, source: given, a, b, f: choosing([a, b, c]), g: choosing([c, a]), assumeStable })
      },
      { show },
    )
  }
}
