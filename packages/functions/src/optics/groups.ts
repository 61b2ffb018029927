// Optics that are made of several, on one source.

import {
  builtDepthOf,
  type AnyOptic,
  type Custom,
  internal,
  internalWithout,
  type IsRemovable,
  labelled,
  type Some,
  mapOf,
  type Optic,
  OpticError,
  type OpticObject,
  OPTIONAL,
  type PartsStep,
  READ_ONLY,
  type Readable,
  type Replace,
  rootOf,
  someOf,
  someAlong,
  type Trait,
  TRAVERSAL,
  type Visit,
  WRITE_ONLY,
  type WrongKind,
} from '@refracto/core'
import { type Doubt, refuseOverlap, settleDoubt } from '../overlap.js'
import { canRemove, type Composite, removeWith } from '../removal.js'
import { anyNests } from './inner.js'

abstract class GroupStep implements PartsStep, Composite {
  readonly form = 'parts'
  abstract readonly name: string
  readonly traits: number
  readonly builds: number
  readonly nests: boolean
  readonly removeWith = removeWith

  constructor(
    readonly members: readonly OpticObject[],
    traits: number,
  ) {
    this.traits = members.reduce((all, each) => all | each.traits, traits)
    this.builds = members.reduce((most, { steps }) => Math.max(most, builtDepthOf(steps)), 0)
    this.nests = anyNests(members)
  }

  canRemove(): boolean {
    return this.members.every(({ steps }) => canRemove(steps))
  }

  abstract some(source: unknown, visit: Visit, optic: AnyOptic): boolean
  abstract map(source: unknown, f: Replace, optic: AnyOptic): unknown

  toString(): string {
    return labelled(`${this.name}(${this.members.join(', ')})`)
  }
}

function countIn(member: AnyOptic, source: unknown): number {
  let count = 0
  someAlong(member, source, () => !++count)
  return count
}

class BranchStep extends GroupStep {
  readonly name = 'branch'
  private readonly doubts: readonly Doubt[]

  constructor(members: readonly OpticObject[]) {
    super(members, TRAVERSAL)
    this.doubts = refuseOverlap(members)
  }

  membersIn(source: unknown): readonly OpticObject[] {
    for (const doubt of this.doubts) settleDoubt(doubt, source)
    return this.members
  }

  some(source: unknown, visit: Visit): boolean {
    return this.membersIn(source).some((member) => someOf(member, source, visit))
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    return this.membersIn(source).reduce((result, member) => {
      if (result === source || member.traits & WRITE_ONLY) return mapOf(member, result, f)
      // The foci are those of the source. An earlier write must not give a later member others.
      const count = countIn(member, source)
      if (!count) return result
      if (count === countIn(member, result)) return mapOf(member, result, f)
      throw new OpticError('overlap', `In "${optic}", an earlier write changed what "${member}" finds.`)
    }, source)
  }
}

class FirstOfStep extends GroupStep {
  readonly name = 'firstOf'

  membersIn(source: unknown): OpticObject[] {
    const chosen = this.members.find((member) => someAlong(member, source, () => true))
    return chosen ? [chosen] : []
  }

  some(source: unknown, visit: Visit): boolean {
    return this.membersIn(source).some((chosen) => someOf(chosen, source, visit))
  }

  map(source: unknown, f: Replace): unknown {
    const [chosen] = this.membersIn(source)
    return chosen ? mapOf(chosen, source, f) : source
  }
}

function onRoot(step: GroupStep): OpticObject {
  const [first] = step.members
  if (!first) throw new OpticError('wrong-kind', `${step.name} needs at least one optic.`)
  if (step.traits & READ_ONLY && step.traits & WRITE_ONLY)
    throw new OpticError('wrong-kind', `${step.name} cannot join a read-only optic and a write-only one.`)
  return rootOf(first).withStep(step)
}

interface SomeOptic {
  readonly '~types': {
    readonly source: unknown
    readonly focus: unknown
    readonly traits: Trait
    readonly route: unknown
  }
}

type Members = readonly SomeOptic[]
type TypeOf<Given extends Members, Name extends keyof SomeOptic['~types']> = Given[number]['~types'][Name]

/** Whether each optic's source is that of all. */
type Alike<Given extends Members> = {
  [Index in keyof Given]: [TypeOf<Given, 'source'>] extends [Given[Index]['~types']['source']] ? true : false
}[number]

type Joined<Given extends Members, More extends Trait> = Optic<
  TypeOf<Given, 'source'>,
  TypeOf<Given, 'focus'>,
  TypeOf<Given, 'traits'> | More,
  [Custom, ...(false extends IsRemovable<TypeOf<Given, 'route'>> ? [] : [Some<TypeOf<Given, 'focus'>>])]
>

type OneSource<Given extends Members> =
  false extends Alike<Given> ? WrongKind<'these must be optics on one source'> : unknown

/**
 * A traversal of the foci of each optic in turn. Optics that visibly overlap are refused, as in `combine`. The first
 * one's engine runs it.
 *
 * @example
 * branch(user.prop('first'), user.prop('last')).modify(state, (name) => name.trim())
 */
export function branch<Given extends Members>(
  ...optics: Given & OneSource<Given>
): Joined<Given, 'part' | 'may-miss' | 'many'>
export function branch(...optics: unknown[]): unknown {
  return onRoot(new BranchStep(optics.map(internal)))
}

/**
 * The foci of the first optic that has any. The first one's engine runs it.
 *
 * @example
 * firstOf(user.prop('nickname').defined(), user.prop('name')).preview(state)
 */
export function firstOf<Given extends Members>(
  ...optics: Given & OneSource<Given> & Readable<TypeOf<Given, 'traits'>>
): Joined<Given, 'part' | 'may-miss'>
export function firstOf(...optics: unknown[]): unknown {
  return onRoot(
    new FirstOfStep(
      optics.map((optic) => internalWithout(optic, WRITE_ONLY, 'firstOf')),
      OPTIONAL,
    ),
  )
}
