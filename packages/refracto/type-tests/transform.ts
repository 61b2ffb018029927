import { type Lens, optic, path, select, transform } from 'refracto'
import { expectTypeOf } from 'vitest'
import type { Circle, Shape, Square, Tree } from './data.js'
import { recursive } from './optics.js'

interface Person<Name> {
  readonly age: number
  addresses: { street?: { readonly name: Name }; zip: string }[]
}

interface NamedPair<A, B> {
  name: string
  first: A
  second: B
}

interface Wrapper<T> {
  wrapped: T
}

interface Enclosure<T> {
  enclosed: T
}

interface Paired<A, B> {
  pair: [A, B]
}

type Result<T> = { ok: true; value: T } | { ok: false; error: string }

const length = (text: string) => text.length

export function byChainPathAndSelector(person: Person<string>): Person<number>[] {
  const root = optic<Person<string>>()
  const byChain = transform(
    root.prop('addresses').each().prop('street').defined().prop('name'),
    person,
    (name) => name.length,
  )
  expectTypeOf(byChain).branded.toEqualTypeOf<Person<number>>()
  return [
    byChain,
    transform(path(root, 'addresses*.street?.name'), person, (name) => name.length),
    transform(
      select(root, (p) => p.addresses.$each.street.$defined.name),
      person,
      (name) => name.length,
    ),
  ]
}

export function oneParameter(pair: NamedPair<number, string>): NamedPair<number, number> {
  return transform(optic<typeof pair>().prop('second'), pair, length)
}

export function nested(wrapper: Wrapper<Enclosure<number>>): Wrapper<Enclosure<string>> {
  return transform(optic<typeof wrapper>().prop('wrapped').prop('enclosed'), wrapper, (n) => `${n}`)
}

export function swapped(paired: Paired<number, string>): Paired<string, number> {
  return transform(optic<typeof paired>().prop('pair'), paired, ([a, b]) => [b, a])
}

export function oneMember(result: Result<string>): Result<number> {
  return transform(optic<typeof result>().variant('ok', true).prop('value'), result, length)
}

export function containers(
  map: Map<number, string>,
  record: Record<string, string>,
  set: ReadonlySet<string>,
  list: readonly string[],
) {
  expectTypeOf(transform(optic<typeof map>().each(), map, length)).toEqualTypeOf<Map<number, number>>()
  expectTypeOf(transform(optic<typeof record>().each(), record, length)).toEqualTypeOf<
    Record<string, number>
  >()
  expectTypeOf(transform(optic<typeof set>().each(), set, length)).toEqualTypeOf<ReadonlySet<number>>()
  expectTypeOf(transform(optic<typeof list>().each(), list, length)).toEqualTypeOf<readonly number[]>()
}

export function someOfThem(
  list: string[],
  record: Record<string, string>,
  map: Map<1, string>,
  pair: [string, string],
  key: 'a' | 'b',
) {
  type Either = string | number
  expectTypeOf(transform(optic<string[]>().at(0), list, length)).toEqualTypeOf<Either[]>()
  expectTypeOf(transform(optic<string[]>().find(Boolean), list, length)).toEqualTypeOf<Either[]>()
  expectTypeOf(transform(optic<string[]>().each(Boolean), list, length)).toEqualTypeOf<Either[]>()
  expectTypeOf(transform(optic<string[]>().each().when(Boolean), list, length)).toEqualTypeOf<Either[]>()
  expectTypeOf(transform(optic<typeof record>().at('a'), record, length)).toEqualTypeOf<
    Record<string, Either>
  >()
  expectTypeOf(transform(optic<typeof record>().entry('a'), record, () => 1)).toEqualTypeOf<
    Record<string, Either>
  >()
  expectTypeOf(transform(optic<typeof map>().at(1), map, length)).toEqualTypeOf<Map<1, Either>>()
  expectTypeOf(transform(optic<typeof pair>().prop(0), pair, length)).toEqualTypeOf<[number, string]>()
  expectTypeOf(transform(optic<typeof pair>().at(-1), pair, length)).toEqualTypeOf<[Either, Either]>()
  const both = { a: '', b: '', c: '' }
  expectTypeOf(transform(optic<typeof both>().prop(key), both, length)).toEqualTypeOf<{
    a: Either
    b: Either
    c: string
  }>()
}

export function modifiers(source: { readonly a?: string; b: string | null; c?: 1 }, shape: Shape) {
  const root = optic<typeof source>()
  expectTypeOf(transform(root.prop('a').defined(), source, length)).toEqualTypeOf<{
    readonly a?: number
    b: string | null
    c?: 1
  }>()
  expectTypeOf(transform(root.prop('b').orElse(''), source, length)).toEqualTypeOf<{
    readonly a?: string
    b: number
    c?: 1
  }>()
  expectTypeOf(transform(root.pick('b', 'c'), source, () => ({ b: 1 }))).toEqualTypeOf<{
    readonly a?: string
    b: number
  }>()
  expectTypeOf(transform(optic<Shape>().prop('id'), shape, length)).toEqualTypeOf<
    { kind: 'circle'; id: number; radius: number } | { kind: 'square'; id: number; side: number }
  >()
  expectTypeOf(
    transform(optic<Shape>().variant('kind', 'circle'), shape, (circle: Circle) => circle.radius),
  ).toEqualTypeOf<number | Square>()
}

export function deep(tree: Tree) {
  expectTypeOf(transform(recursive(null, tree), tree, length).label).toEqualTypeOf<string>()
}

export function refused(person: Person<string>, alias: Lens<Person<string>, number>) {
  interface Bounded<T extends string> {
    value: T
  }
  const bounded: Bounded<'a'> = { value: 'a' }
  // @ts-expect-error a number breaks the bound
  const broken: Bounded<string> = transform(optic<typeof bounded>().prop('value'), bounded, length)

  const custom = optic<Person<string>>().lens(
    (p) => p.age,
    (p, age) => ({ ...p, age }),
  )
  expectTypeOf(transform(custom, person, (age) => age + 1)).toEqualTypeOf<Person<string>>()
  // @ts-expect-error the type cannot change through a custom step
  transform(custom, person, (age) => `${age}`)
  // @ts-expect-error an alias has forgotten its route
  transform(alias, person, (age) => `${age}`)
  // @ts-expect-error read only
  transform(custom.getter(String), person, (age) => age)
  return broken
}
