import { add, batch, descendants, locate, modifyAsync, path, rewrite, traverse } from 'refracto'
import { draft } from 'refracto/draft'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { enginePaths } from '../../../scripts/project.js'

// On the build, where calls between modules are not slowed by the test runner.
const named = enginePaths.filter((name) => name !== 'refracto')
const engines = await Promise.all(
  named.map(async (name) => [name.replace('refracto/', ''), (await import(name)).optic]),
)

afterEach(() => void vi.unstubAllGlobals())

const MILLION = 1_000_000
const million = Array.from({ length: MILLION }, (_, index) => index)

/** Effects that run later, as a Task or a parser does: they nest as deeply as they were combined. */
const lazy = {
  of: (value) => () => value,
  map: (effect, f) => () => f(effect()),
  map2: (left, right, f) => () => f(left(), right()),
}

describe.each(engines)('on %s', (_, optic) => {
  const all = optic().each()

  test('an array of a million elements', () => {
    expect(all.modify(million, add(1)).at(-1)).toBe(MILLION)
    expect(
      all
        .prop('a')
        .prop('n')
        .modify(
          million.map((n) => ({ a: { n } })),
          add(1),
        )
        .at(-1),
    ).toEqual({ a: { n: MILLION } })
    expect(all.collect(million)).toHaveLength(MILLION)
    expect(all.when((n) => n % 2).remove(million)).toHaveLength(MILLION / 2)
    expect(locate(all, million).at(-1)).toEqual({ path: [MILLION - 1], value: MILLION - 1 })
    expect(traverse(all, lazy, million, (n) => lazy.of(n + 1))().at(-1)).toBe(MILLION)
  })

  test('a tree 10,000 deep', () => {
    let tree = { depth: 0, children: [] }
    for (let depth = 1; depth < 10_000; depth++) tree = { depth, children: [tree] }
    const children = optic().prop('children').each()
    const deeper = rewrite(children, (node) => ({ ...node, depth: node.depth + 1 }))(tree)
    const depths = descendants(children).prop('depth').collect(deeper)
    expect([depths.length, depths[0], depths.at(-1)]).toEqual([10_000, 10_000, 1])
  })

  test('a batch of 10,000 updates, flat or nested', () => {
    const updates = Array.from({ length: 10_000 }, (_, index) =>
      optic()
        .prop('counts')
        .at(index % 100)
        .modify(add(1)),
    )
    const [zeros, hundreds] = [0, 100].map((count) => ({ counts: Array(100).fill(count) }))
    expect(batch(...updates)(zeros)).toEqual(hundreds)
    expect(updates.reduce((outer, update) => batch(outer, update))(zeros)).toEqual(hundreds)
  })
})

test('a million distinct keys neither leak nor compile a million functions', () => {
  const { jit } = Object.fromEntries(engines)
  let compiled = 0
  vi.stubGlobal(
    'Function',
    new Proxy(Function, { construct: (target, given) => ++compiled && Reflect.construct(target, given) }),
  )
  const ways = [(key) => jit().prop(key), (key) => jit().at(key), (key) => path(jit(), key)]
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  const before = heap()
  for (const n of million) ways[n % 3](`k${n}`).preview({})
  expect(heap() - before).toBeLessThan(20_000_000)
  // The one shape of `at`, again each time that the caches are emptied.
  expect(compiled).toBeLessThan(MILLION / 5000)
})

test('a draft of a tree 10,000 deep, and of a million elements', () => {
  const innermost = (root) => {
    let node = root
    while (node.next) node = node.next
    return node
  }
  let chain = { n: 0 }
  for (let depth = 0; depth < 10_000; depth++) chain = { next: chain }
  expect(innermost(draft((d) => innermost(d).n++)(chain))).toEqual({ n: 1 })
  expect(draft((list) => list.forEach((item) => item.n++))(million.map((n) => ({ n }))).at(-1)).toEqual({
    n: MILLION,
  })
})

test('modifyAsync over a million elements', async () => {
  const [[, optic]] = engines
  expect((await modifyAsync(optic().each(), million, (n) => n + 1)).at(-1)).toBe(MILLION)
})
