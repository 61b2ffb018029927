import { checkLaws } from '@refracto/conformance'
import { explain } from '@refracto/path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../../conformance/test/engines.js'
import {
  batch,
  branch,
  deep,
  descendants,
  findNode,
  locate,
  modifyAsync,
  modifyWithPath,
  nodes,
  partsOf,
  required,
  traverse,
  tryModify,
} from '../index.js'

const code = (name) => expect.objectContaining({ name: 'OpticError', code: name })
const node = (n, ...kids) => ({ n, kids })
const identity = { of: (a) => a, map: (a, f) => f(a), map2: (a, b, f) => f(a, b) }

/** Some trees hang from a long stem, so that a walk goes past the depth at which it stops recursing. */
const { bush } = fc.letrec((tie) => ({
  bush: fc
    .tuple(fc.nat(5), fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('bush'), { maxLength: 3 })))
    .map(([n, kids]) => node(n, ...kids)),
}))
const stemmed = (top, length) => Array.from({ length }).reduce((below) => node(9, below), top)
const trees = fc.tuple(bush, fc.constantFrom(0, 0, 38, 45)).map(([top, length]) => stemmed(top, length))

const model = {
  list: (tree, isChildrenFirst, path = []) => {
    const below = tree.kids.flatMap((kid, index) =>
      model.list(kid, isChildrenFirst, [...path, 'kids', index]),
    )
    return isChildrenFirst ? [...below, { path, value: tree }] : [{ path, value: tree }, ...below]
  },
  map: (tree, f) => f({ ...tree, kids: tree.kids.map((kid) => model.map(kid, f)) }),
  replace: (tree, old, next) =>
    tree === old ? next : { ...tree, kids: tree.kids.map((kid) => model.replace(kid, old, next)) },
  prune: (tree, test) => ({
    ...tree,
    kids: tree.kids.map((kid) => model.prune(kid, test)).filter((kid) => !test(kid)),
  }),
  drop: (tree, old) => ({
    ...tree,
    kids: tree.kids.filter((kid) => kid !== old).map((kid) => model.drop(kid, old)),
  }),
}

const holds = (predicate) => fc.assert(fc.property(trees, fc.nat(5), predicate), { seed: 1, numRuns: 40 })

describe.each(engines)('on %s', (_, optic) => {
  const o = optic()
  const kids = o.prop('kids').each()
  const all = nodes(o, kids)
  const having = (n) => findNode(o, kids, (each) => each.n === n)
  const small = node(1, node(2, node(3)), node(4))

  test('nodes, descendants and nested deep do what plain recursion does', () => {
    const nested = deep(o, (value) => !!value?.kids, { nested: true })
    const summed = (each) => ({ ...each, n: each.kids.reduce((sum, kid) => sum + kid.n, each.n) })
    holds((tree, n) => {
      const listed = model.list(tree, true)
      expect(locate(all, tree)).toEqual(listed)
      expect(all.collect(tree)).toEqual(listed.map(({ value }) => value))
      expect(locate(nested, tree)).toEqual(listed.slice(0, -1))
      expect(locate(descendants(kids), tree)).toEqual(model.list(tree, false))
      expect(descendants(kids).collect(tree)).toEqual(model.list(tree, false).map(({ value }) => value))
      const expected = model.map(tree, summed)
      expect([
        all.modify(tree, summed),
        modifyWithPath(all, tree, summed),
        summed(nested.modify(tree, summed)),
      ]).toEqual([expected, expected, expected])
      expect(all.modify(tree, (each) => each)).toBe(tree)
      const isDropped = (each) => each.n === n && !each.kids.length
      const forest = nodes(o.each(), kids).when(isDropped)
      expect(forest.remove([tree])).toEqual(model.prune(node(0, tree), isDropped).kids)
    })
  })

  test('findNode does what plain recursion does, and stops at its node', () => {
    holds((tree, n) => {
      const listed = model.list(tree, false)
      const index = listed.findIndex(({ value }) => value.n === n)
      const found = listed[index]
      let tested = 0
      const counting = findNode(o, kids, (each) => ++tested && each.n === n)
      expect(counting.preview(tree)).toBe(found?.value)
      expect(counting.set(tree, node(7))).toEqual(model.replace(tree, found?.value, node(7)))
      expect(tested).toBe(2 * (found ? index + 1 : listed.length))
      expect(locate(having(n), tree)).toEqual(found ? [found] : [])
      const inForest = findNode(o.each(), kids, (each) => each.n === n)
      expect(inForest.remove([tree])).toEqual(model.drop(node(0, tree), found?.value).kids)
    })
  })

  test('a field of every node is a lawful traversal, and a field of a found one a lawful optional', () => {
    const options = { source: bush, focus: fc.string(), seed: 1, runs: 15 }
    for (const lawful of [all.prop('label'), having(2).prop('label')])
      expect(() => checkLaws(lawful, options)).not.toThrow()
  })

  test('a write shares what is off its way, and a tree with no match is returned', () => {
    expect(having(3).prop('n').set(small, 0).kids[1]).toBe(small.kids[1])
    expect(having(8).set(small, 0)).toBe(small)
    expect(having(8).remove(small)).toBe(small)
  })

  test('a fallback on the way to the children is stored in no leaf', () => {
    const tree = { n: 1, kids: [{ n: 2 }, { n: 3 }] }
    const loose = nodes(o, o.prop('kids').orElse([]).each())
    expect(
      loose
        .when(({ n }) => n === 2)
        .prop('n')
        .set(tree, 0),
    ).toEqual({ n: 1, kids: [{ n: 0 }, { n: 3 }] })
    expect(loose.when(({ n }) => n === 2).remove(tree)).toEqual({ n: 1, kids: [{ n: 3 }] })
  })

  test('children may be in several places, and be removed from each', () => {
    const sides = branch(o.prop('left').defined(), o.prop('right').defined())
    const tree = { n: 1, left: { n: 2 }, right: { n: 3, left: { n: 2 } } }
    expect(
      nodes(o, sides)
        .when(({ n }) => n === 2)
        .remove(tree),
    ).toEqual({ n: 1, right: { n: 3 } })
  })

  test('the root is removed from what holds it, and otherwise that is an error', () => {
    expect(findNode(o.at(0), kids, () => true).remove([small, 5])).toEqual([5])
    expect(() => having(1).remove(small)).toThrow('cannot remove the whole source')
    expect(() =>
      nodes(
        o,
        o.lens(
          (each) => each.kids,
          (each) => each,
        ),
      ).remove(small),
    ).toThrow(code('wrong-kind'))
  })

  test('a tree may be 10,000 deep, and a cycle is a limit', () => {
    const tall = stemmed(node(0), 10_000)
    expect([all.collect(tall).length, locate(having(0), tall)[0].path.length]).toEqual([10_001, 20_000])
    expect(all.prop('n').collect(all.prop('n').set(tall, 1)).includes(9)).toBe(false)
    expect(all.collect(having(0).remove(tall))).toHaveLength(10_000)
    expect(
      deep(o, (value) => value?.n === 9, { nested: true })
        .prop('n')
        .set(tall, 1).kids[0].n,
    ).toBe(1)
    const cycle = node(1, node(2))
    cycle.kids[0].kids.push(cycle)
    const actions = [all.collect, all.prop('n').set(0), having(7).preview, having(7).set(0), having(7).remove]
    for (const action of actions) expect(() => action(cycle)).toThrow(code('limit'))
    expect(cycle.n).toBe(1)
  })

  test('foci that are put back afterwards may be fields of the nodes, but a parent may not undo its child', async () => {
    const doubled = all.prop('n').modify(small, (n) => n * 2)
    expect(traverse(all.prop('n'), identity, small, (n) => n * 2)).toEqual(doubled)
    expect(await modifyAsync(all.pick('n'), small, async ({ n }) => ({ n: n * 2 }))).toEqual(doubled)
    expect(partsOf(all.prop('n')).set(small, [6, 4, 8, 2])).toEqual(doubled)
    const leavesOnly = (each) => (each.kids.length ? each : node(0))
    expect(traverse(all, identity, small, leavesOnly)).toEqual(all.modify(small, leavesOnly))

    const renumbered = (each) => ({ ...each, n: 0 })
    expect(() => traverse(all, identity, small, renumbered)).toThrow(code('overlap'))
    expect(() => partsOf(all).modify(small, (list) => list.map(renumbered))).toThrow(code('overlap'))
    await expect(modifyAsync(all, small, renumbered)).rejects.toThrow(code('overlap'))
    // The write to node 3 makes its parent no focus, and the parent's new value would go nowhere.
    const fickle = all.when(({ n, kids: [first] }) => n === 3 || first?.n === 3).prop('n')
    expect(() => partsOf(fickle).set(small, [0, 0])).toThrow(code('overlap'))
  })

  test('they have the kind of their parts, print, and work in other functions', () => {
    const folded = o.fold((each) => each.kids)
    expect([all, having(1), nodes(o, folded), findNode(o, folded, Boolean)].map(({ kind }) => kind)).toEqual([
      'traversal',
      'optional',
      'fold',
      'optional-getter',
    ])
    expect([String(all.prop('n')), String(findNode(o.prop('a'), kids, Boolean))]).toEqual([
      '<nodes>.n',
      'a.<findNode>',
    ])
    expect(explain(all.prop('n'), small)).toContain('4 foci: 3, 2, 4, 1')
    expect(batch(having(3).prop('n').set(5), having(5).prop('n').set(6), having(4).remove)(small)).toEqual(
      node(1, node(2, node(6))),
    )
    expect(() => required(having(8)).get(small)).toThrow(code('wrong-shape'))
    expect(() => findNode(o, kids)).toThrow('findNode needs a function')
  })

  test('tryModify gives the new source, or every error with its path', () => {
    const even = (n) => {
      if (n % 2) throw new RangeError(String(n))
      return n / 2
    }
    expect(tryModify(all.prop('n'), node(2, node(4)), even)).toEqual({ ok: true, value: node(1, node(2)) })
    holds((tree) => {
      const odd = model.list(tree, true).filter(({ value }) => value.n % 2)
      const errors = odd.map(({ path, value }) => ({
        path: [...path, 'n'],
        error: new RangeError(String(value.n)),
      }))
      const value = model.map(tree, (each) => ({ ...each, n: each.n / 2 }))
      expect(tryModify(all.prop('n'), tree, even)).toEqual(
        errors.length ? { ok: false, errors } : { ok: true, value },
      )
    })
    expect(() => tryModify(o.prop('a').each(), {}, even)).toThrow(code('wrong-shape'))
  })
})
