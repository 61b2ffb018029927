import { HashMap } from 'effect'
import type * as Immutable from 'immutable'
import {
  asMap,
  branch,
  choose,
  deep,
  filter,
  findNode,
  firstOf,
  json,
  type Lens,
  nodes,
  optic,
  path,
  slice,
  type Traversal,
  tryModify,
  withPath,
} from 'refracto'
import { expectTypeOf } from 'vitest'

interface Item {
  id: number
  title?: string
  kids: Item[]
}

type Shape =
  | { kind: 'circle'; radius: number }
  | { kind: 'oval'; radius: number }
  | { kind: 'square'; side: number }

interface State {
  tree: Item
  at: number
  shapes: Shape[]
  paths: Record<string, { get?: { id: string } }>
  users: HashMap.HashMap<string, Item>
  map: Immutable.Map<string, number>
  list: Immutable.List<Item>
  point: Immutable.RecordOf<{ x: number; name: string }>
}

declare const state: State
const root = optic<State>()
const kids = optic<Item>().prop('kids').each()

export function trees() {
  const found = findNode(root.prop('tree'), kids, (item) => item.id === 1)
  expectTypeOf(found.prop('id').preview(state)).toEqualTypeOf<number | undefined>()
  expectTypeOf(found.remove(state)).toEqualTypeOf<State>()
  const titled = findNode(root.prop('tree'), kids, (item): item is Item & { title: string } => !!item.title)
  type Shape = { kind: 'group'; isOpen: boolean; parts: Shape[] } | { kind: 'dot' }
  const parts = optic<Shape>().variant('kind', 'group').prop('parts').each()
  const group = findNode(optic<Shape>(), parts, () => true).variant('kind', 'group')
  expectTypeOf(group.prop('isOpen').preview({ kind: 'dot' })).toEqualTypeOf<boolean | undefined>()
  expectTypeOf(titled.prop('title').collect(state)).toEqualTypeOf<string[]>()
  expectTypeOf(
    nodes(root.prop('tree'), kids)
      .when((item) => !item.id)
      .remove(state),
  ).toEqualTypeOf<State>()
  expectTypeOf(deep(root, Number.isFinite, { nested: true }).collect(state)).toEqualTypeOf<unknown[]>()
  // @ts-expect-error it may miss
  found.get(state)
  // @ts-expect-error the children are of another type
  nodes(root.prop('shapes').each(), kids)
  const folded = optic<Item>().fold((item) => item.kids)
  // @ts-expect-error children that only read make a fold
  nodes(root.prop('tree'), folded).prop('id').set(state, 1)
}

export function generic<T extends { id: string }, S>(
  tree: Lens<S, T>,
  children: Traversal<T, T>,
  source: S,
  node: T,
) {
  const found = findNode(tree, children, ({ id }) => id === node.id)
  found.set(found.remove(source), node) satisfies S
  expectTypeOf(nodes(tree, children).collect(source)).toEqualTypeOf<T[]>()
  expectTypeOf(choose(tree, () => children).collect(source)).toEqualTypeOf<T[]>()
  const outcome = tryModify(withPath(tree), source, ({ path: keys }) => ({ path: keys, value: node }))
  return outcome.ok ? (outcome.value satisfies S) : outcome.errors[0]?.path
}

export function paths() {
  expectTypeOf(withPath(path(root, 'paths*')).prop('path').collect(state)).toEqualTypeOf<
    ['paths', string][]
  >()
  const ids = withPath(path(root, 'paths*.get?.id'))
  expectTypeOf(ids.collect(state)).toEqualTypeOf<{ path: ['paths', string, 'get', 'id']; value: string }[]>()
  expectTypeOf(withPath(root.prop('shapes').at(-1)).prop('path').collect(state)).toEqualTypeOf<
    ['shapes', number][]
  >()
  expectTypeOf(
    withPath(nodes(root.prop('tree'), kids))
      .prop('path')
      .collect(state),
  ).toEqualTypeOf<['tree', ...unknown[]][]>()
  expectTypeOf(withPath(root.prop('at')).get(state).value).toEqualTypeOf<number>()
  withPath(path(root, 'paths*'))
    .when(({ path: [, name] }) => name.startsWith('/'))
    .remove(state)
  // @ts-expect-error a required field cannot be removed
  withPath(root.prop('at')).remove(state)

  expectTypeOf(path(root, ['paths', '/a', 'get', 'id'], { create: true }).get(state)).toEqualTypeOf<
    string | undefined
  >()
  expectTypeOf(path(root, ['tree', 'id'], { create: true }).get(state)).toEqualTypeOf<number>()
  expectTypeOf(
    path(optic<unknown>(), ['a', 0] as unknown[], { create: true }).get(1),
  ).toEqualTypeOf<unknown>()
  // @ts-expect-error no such option
  path(root, ['tree'], { craete: true })
}

export function choices() {
  const active = choose(root, ({ at }) => root.prop('shapes').at(at))
  expectTypeOf(active.variant('kind', 'circle', 'oval').prop('radius').preview(state)).toEqualTypeOf<
    number | undefined
  >()
  expectTypeOf(choose(root, () => root.prop('at')).get(state)).toEqualTypeOf<number>()
  // @ts-expect-error it may miss
  active.get(state)
  // @ts-expect-error no such tag
  active.variant('kind', 'circle', 'ovoid')
  const shapes = root.prop('shapes')
  for (const { remove } of [active, branch(shapes.at(0), shapes.at(1)), firstOf(shapes.at(3), shapes.at(0))])
    remove(state)
  slice(shapes, 1).remove(filter(shapes, ({ kind }) => kind === 'oval').remove(state))
  // @ts-expect-error one member cannot be removed
  branch(root.prop('at'), root.prop('tree').prop('id')).remove(state)
  expectTypeOf(json<Item>(optic<string>(), { keepLayout: true }).get('')).toEqualTypeOf<Item>()
}

export function containers() {
  const users = asMap(root.prop('users'), {
    entries: (map) => HashMap.entries(map),
    has: (map, key) => HashMap.has(map, key),
    get: (map, key) => HashMap.getUnsafe(map, key),
    set: (map, key, value) => HashMap.set(map, key, value),
    remove: (map, key) => HashMap.remove(map, key),
  })
  expectTypeOf(users.get(state)).toEqualTypeOf<ReadonlyMap<string, Item>>()
  expectTypeOf(users.at('a').prop('id').preview(state)).toEqualTypeOf<number | undefined>()

  expectTypeOf(root.prop('map').at('a').preview(state)).toEqualTypeOf<number | undefined>()
  expectTypeOf(root.prop('map').entry('a').get(state)).toEqualTypeOf<number | undefined>()
  expectTypeOf(
    root
      .prop('list')
      .each((_, index) => index > 0)
      .collect(state),
  ).toEqualTypeOf<Item[]>()
  expectTypeOf(
    root
      .prop('list')
      .find(({ id }) => id > 0)
      .preview(state),
  ).toEqualTypeOf<Item | undefined>()
  expectTypeOf(path(root, 'list[id=1].kids[0].id').collect(state)).toEqualTypeOf<number[]>()
  expectTypeOf(path(root, 'list[-1].id').collect(state)).toEqualTypeOf<number[]>()
  expectTypeOf(path(root, ['map', 'a']).collect(state)).toEqualTypeOf<number[]>()
  expectTypeOf(root.prop('point').prop('x').get(state)).toEqualTypeOf<number>()
  expectTypeOf(root.prop('point').at('name').collect(state)).toEqualTypeOf<string[]>()
  expectTypeOf(root.prop('point').each().collect(state)).toEqualTypeOf<(string | number)[]>()
  // @ts-expect-error the keys are strings
  root.prop('map').at(1)
  // @ts-expect-error a List has indices
  root.prop('list').at('size')
}
