// What the engines and `batch` share for moving from code that is cheap to make, to code that is fast.

import type { Shapes } from './data/spread.js'
import type { Template, TemplateStep } from './engine.js'

/** A site cannot be reused, so it goes only to code that has had this many calls and foci. */
export const USES_BEFORE_SITES = 1000

/** Takes a site from its bank, if there is one left. */
export type TakeSite = <Site>(bank: Site[]) => Site | undefined

/** Where the build has not written the copies out, as for React Native, they are one function, which never runs out. */
export const takeSite: TakeSite = (bank) => (bank[0] === bank[1] ? bank[0] : bank.pop())

const shapesByTemplate = /* @__PURE__ */ new WeakMap<Template, Shapes>()

/** The shapes of object that a step has copied while it was cold, for any optic that goes through it. */
export function shapesAt({ template }: TemplateStep): Shapes {
  let shapes = shapesByTemplate.get(template)
  if (!shapes) shapesByTemplate.set(template, (shapes = new Set()))
  return shapes
}

type Code<Argument, Optic> = (source: unknown, argument: Argument, optic: Optic) => unknown

/** A program, for an operation or for a batch, that moves to faster code once it has been used enough. */
export class TieredProgram<Argument, Optic = void> {
  /** Calls, and whatever else the cold code counts. */
  uses = 0

  /** `promote` is asked before each call, until it returns the faster code. */
  constructor(
    private readonly cold: Code<Argument, Optic>,
    private readonly promote: (uses: number) => Code<Argument, Optic> | undefined,
  ) {}

  run(source: unknown, argument: Argument, optic: Optic): unknown {
    const hot = this.promote(++this.uses)
    // This shadows the method. V8 takes a property that is set only once for a constant, and inlines it in callers.
    if (hot) this.run = hot
    return (hot ?? this.cold)(source, argument, optic)
  }
}
