import {
  builtDepthOf,
  type AnyOptic,
  type Custom,
  type Fields,
  hasChanged,
  internal,
  isObject,
  labelled,
  type Lens,
  type Mapper,
  type Optic,
  OpticError,
  type OpticObject,
  PART,
  type PartsStep,
  readField,
  rootOf,
  snapshotOf,
  typed,
  UNSURE,
  type WrongKind,
  wrongShape,
} from '@refracto/core'
import { type Doubt, type Group, refuseOverlap, settleDoubt } from './overlap.js'

/** It has one focus, but as a `part` it could not tell which members changed, and would write them all. */
export class CombineStep implements PartsStep, Group {
  readonly form = 'parts'
  readonly name = 'combine'
  readonly traits = PART
  readonly builds: number
  readonly members: readonly OpticObject[]
  private readonly doubts: readonly Doubt[]
  /** The fields of the focus, if it is an object and not a tuple. */
  private readonly names: readonly PropertyKey[] | undefined

  constructor(lenses: readonly OpticObject[], names?: readonly PropertyKey[]) {
    const other = lenses.find((lens) => lens.traits & ~(PART | UNSURE))
    if (other)
      throw new OpticError('wrong-kind', `Only lenses combine, but "${other}" is of kind ${other.kind}.`)
    this.members = lenses
    this.builds = 1 + lenses.reduce((most, { steps }) => Math.max(most, builtDepthOf(steps)), 0)
    this.doubts = refuseOverlap(this.members)
    this.names = names
  }

  private focusOn(values: readonly unknown[]): unknown {
    return this.names
      ? Object.fromEntries(this.names.map((name, index) => [name, values[index]]))
      : [...values]
  }

  private valuesIn(source: unknown): unknown[] {
    for (const doubt of this.doubts) settleDoubt(doubt, source)
    return this.members.map((lens) => lens.get(source))
  }

  memberAt(key: unknown): AnyOptic | undefined {
    return this.members.find((_, index) => String(this.names?.[index] ?? index) === String(key))
  }

  some(source: unknown, visit: (focus: unknown) => boolean): boolean {
    return visit(this.focusOn(this.valuesIn(source)))
  }

  map(source: unknown, f: Mapper, optic: AnyOptic): unknown {
    const names = this.names
    const before = this.valuesIn(source)
    // A member may have built its focus, which `f` may change in place.
    const snapshots =
      this.builds > 1
        ? this.members.map(({ steps }, index) => snapshotOf(before[index], builtDepthOf(steps)))
        : undefined
    const after = f(this.focusOn(before))
    const fits = names ? isObject(after) : Array.isArray(after) && after.length === before.length
    if (!fits) wrongShape(names ? 'an object' : `an array of ${before.length}`, after, this, optic)
    return this.members.reduce((result, lens, index) => {
      const value = readField(after as Fields, names?.[index] ?? index)
      const snapshot = snapshots?.[index]
      const isUntouched = Object.is(value, before[index]) && !(snapshot && hasChanged(snapshot))
      return isUntouched ? result : typed<Lens<unknown, unknown>>(lens).set(result, value)
    }, source)
  }

  toString(): string {
    const members = this.members.map(String)
    return this.names || members.includes('') ? labelled(this.name) : `.(${members.join(', ')})`
  }
}

interface SomeLens {
  readonly '~types': { readonly source: unknown; readonly focus: unknown; readonly traits: 'part' }
}

type Lenses = readonly SomeLens[] | { readonly [name: PropertyKey]: SomeLens }

type MemberOf<Given extends Lenses> = Given extends readonly unknown[] ? Given[number] : Given[keyof Given]

type SourceOf<Member> = Member extends SomeLens ? Member['~types']['source'] : never

type OneSource<Member, All = SourceOf<Member>> = false extends (
  Member extends unknown ? ([All] extends [SourceOf<Member>] ? true : false) : never
)
  ? WrongKind<'combine needs lenses on one source'>
  : unknown

/**
 * One lens from several on the same source, focused on a tuple or an object of their foci. Lenses that visibly
 * overlap are refused. The first one's engine runs it.
 *
 * @example
 * combine({ health, ammo }).modify(game, ({ health, ammo }) => ({ health: health - 5, ammo: ammo + 1 }))
 */
export function combine<const Given extends Lenses>(
  lenses: Given & OneSource<MemberOf<Given>>,
): Optic<
  SourceOf<MemberOf<Given>>,
  { -readonly [Name in keyof Given]: Given[Name] extends SomeLens ? Given[Name]['~types']['focus'] : never },
  'part',
  [Custom]
>
export function combine(given: Lenses): unknown {
  const names = Array.isArray(given) ? undefined : Reflect.ownKeys(given)
  const lenses = (names?.map((name) => (given as Fields)[name]) ?? (given as unknown[])).map(internal)
  if (!lenses[0]) throw new OpticError('wrong-kind', 'combine needs at least one lens.')
  return rootOf(lenses[0]).withStep(new CombineStep(lenses, names))
}
