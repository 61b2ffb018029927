import type { Program, Run } from './runner.js'

/** A site cannot be reused, so it goes only to code that has had this many calls and foci. */
export const USES_BEFORE_SITES = 1000

/** Takes a site from its bank of copies, if there is one left. */
export type TakeSite = <Site>(bank: Site[]) => Site | undefined

export const takeSite: TakeSite = (bank) => bank.pop()

/** A program that starts on code that is cheap to make, and moves to faster code once it has been used enough. */
export class TieredProgram<Data> implements Program<Data> {
  /** Calls, and whatever else the cold code counts. */
  uses = 0

  /** `promote` is asked before each call, until it returns the faster code. */
  constructor(
    private readonly cold: Run<Data>,
    private readonly promote: (data: Data, uses: number) => Run<Data> | undefined,
  ) {}

  run(source: unknown, argument: unknown, data: Data): unknown {
    const hot = this.promote(data, ++this.uses)
    // This shadows the method. V8 takes a property that is set only once for a constant, and inlines it in callers.
    if (hot) this.run = hot
    return (hot ?? this.cold)(source, argument, data)
  }
}
