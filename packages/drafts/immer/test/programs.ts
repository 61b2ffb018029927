// Random states and recipes, as data, so that each library gets its own copy of the same one.

import fc from 'fast-check'
import { freeze, immerable } from 'immer'

export class Marked {
  static readonly [immerable] = true
  a: unknown = 0
  get alias(): unknown {
    return this.a
  }
  set alias(value: unknown) {
    this.a = value
  }
  get fixed(): number {
    return 1
  }
}

export class Unmarked {
  a: unknown = 0
}

const SORTS = [
  'object',
  'object',
  'object',
  'array',
  'array',
  'array',
  'map',
  'set',
  'marked',
  'unmarked',
  'bare',
  'date',
] as const
export const KEYS = ['a', 'b', 'c', 'alias', 'fixed'] as const

export type Spec =
  | { readonly leaf: unknown }
  /** One of the objects made so far, or in a recipe one of the drafts met so far. */
  | { readonly alias: number }
  | { readonly sort: (typeof SORTS)[number]; readonly parts: readonly Spec[]; readonly isFrozen: boolean }

const leaf = fc.record({ leaf: fc.constantFrom(0, 1, 2, 'x', null, undefined) })

function specs(depth: number, mayFreeze: boolean): fc.Arbitrary<Spec> {
  const alias = fc.record({ alias: fc.nat(9) })
  return depth ? fc.oneof(leaf, alias, { weight: 4, arbitrary: containers(depth, mayFreeze) }) : leaf
}

function containers(depth: number, mayFreeze: boolean): fc.Arbitrary<Spec> {
  return fc.record({
    sort: fc.constantFrom(...SORTS),
    parts: fc.array(specs(depth - 1, mayFreeze), { maxLength: 4 }),
    isFrozen: fc.constantFrom(false, false, false, mayFreeze),
  })
}

export const states = containers(3, true)

export const VERBS = [
  'read',
  'set',
  'set',
  'set',
  'delete',
  'restore',
  'push',
  'pop',
  'shift',
  'unshift',
  'splice',
  'reverse',
  'sort',
  'fill',
  'truncate',
  'filter',
  'find',
  'concat',
  'clear',
  'current',
  'nested',
  'takeOut',
  'compare',
  'patch',
] as const

export interface Statement {
  readonly verb: (typeof VERBS)[number]
  /** Where it starts: at the root, or at one of the drafts met so far. */
  readonly from: number
  readonly way: readonly number[]
  readonly key: number
  readonly count: number
  readonly value: Spec
}

export const recipes = fc.record({
  statements: fc.array(
    fc.record({
      verb: fc.constantFrom(...VERBS),
      from: fc.constantFrom(0, 0, 0, 1, 2, 3),
      way: fc.array(fc.nat(3), { maxLength: 3 }),
      key: fc.nat(4),
      count: fc.nat(2),
      value: specs(2, false),
    }),
    { minLength: 1, maxLength: 6 },
  ),
  returned: fc.option(specs(1, false), { freq: 1, nil: undefined }),
  returns: fc.constantFrom(...Array<string>(12).fill('undefined'), 'draft', 'nothing', 'value'),
})

export type Recipe = typeof recipes extends fc.Arbitrary<infer Value> ? Value : never

function contain(sort: (typeof SORTS)[number], parts: unknown[]): object {
  const fields = Object.fromEntries(parts.slice(0, 3).map((part, index) => [KEYS[index], part]))
  if (sort === 'array') return parts
  if (sort === 'map') return new Map(Object.entries(fields))
  if (sort === 'set') return new Set(parts)
  if (sort === 'date') return new Date(0)
  if (sort === 'unmarked') return new Unmarked()
  return Object.assign(sort === 'marked' ? new Marked() : sort === 'bare' ? Object.create(null) : {}, fields)
}

/** Adds each object that it makes to `made`. */
export function build(spec: Spec, made: object[], aliases: readonly unknown[] = made): unknown {
  if ('leaf' in spec) return spec.leaf
  if ('alias' in spec) return aliases[spec.alias % (aliases.length || 1)]
  const value = contain(
    spec.sort,
    spec.parts.map((part) => build(part, made, aliases)),
  )
  made.push(value)
  return spec.isFrozen ? freeze(value, true) : value
}
