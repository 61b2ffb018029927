import { type Fields, isObject, readField } from '../data/inspect.js'
import type { Chain, PartStep } from '../engine.js'
import { OpticError, wrongShape } from '../errors.js'
import { internal, type OpticObject, typed } from '../optic.js'
import { labelled } from '../steps/print.js'
import { PART } from '../traits.js'
import type { Lens } from '../types/kinds.js'
import type { Optic } from '../types/optic.js'
import type { WrongKind } from '../types/requirements.js'
import type { Custom } from '../types/route.js'
import { refuseOverlap } from './overlap.js'

export class CombineStep implements PartStep {
  readonly form = 'part'
  readonly name = 'combine'
  readonly traits = PART
  readonly lenses: readonly OpticObject[]
  /** The fields of the focus, if it is an object and not a tuple. */
  readonly #names: readonly PropertyKey[] | undefined

  constructor(lenses: readonly OpticObject[], names?: readonly PropertyKey[]) {
    const other = lenses.find((lens) => lens.traits & ~PART)
    if (other)
      throw new OpticError('wrong-kind', `Only lenses combine, but "${other}" is of kind ${other.kind}.`)
    refuseOverlap(lenses)
    this.lenses = lenses
    this.#names = names
  }

  read(source: unknown): unknown {
    const values = this.lenses.map((lens) => lens.get(source))
    return this.#names ? Object.fromEntries(this.#names.map((name, index) => [name, values[index]])) : values
  }

  write(source: unknown, values: unknown, chain: Chain): unknown {
    const names = this.#names
    const fits = names ? isObject(values) : Array.isArray(values) && values.length === this.lenses.length
    if (!fits) wrongShape(names ? 'an object' : `an array of ${this.lenses.length}`, values, this, chain)
    const put = (result: unknown, lens: OpticObject, index: number): unknown =>
      typed<Lens<unknown, unknown>>(lens).set(result, readField(values as Fields, names?.[index] ?? index))
    return this.lenses.reduce(put, source)
  }

  toString(): string {
    const members = this.lenses.map(String)
    return this.#names || members.includes('') ? labelled(this.name) : `.(${members.join(', ')})`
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
  return lenses[0].root.extend(new CombineStep(lenses, names))
}
