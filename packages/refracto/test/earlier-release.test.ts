// A program may hold a copy of an earlier release, by way of some library, and be handed its optics.

import { describe, expect, test } from 'vitest'
import * as old from './releases/4f8a92c.js'

const source = { rows: [{ id: 1, n: 1 }, { id: 2 }], name: 'Ada' }
const overlap = expect.objectContaining({ code: 'overlap' })

describe.each(['closure', 'jit', 'van-laarhoven', 'proxy'])(
  '%s, given the optics of 4f8a92c',
  async (engine) => {
    const now = await import(/* @vite-ignore */ `refracto/${engine}`)
    const counts = old.path(old.optic(), 'rows*.n?')

    test('composes them, cold and hot', () => {
      const all = now.optic().compose(counts)
      const second = now.path(now.optic(), '<$>', old.path(old.optic(), 'rows[id=2]'))
      const built = now.optic().compose(old.optic().prop('more').orElse({}).entry('k'))
      const outcomes = Array.from({ length: 1200 }, () => [
        all.collect(source),
        all.set(source, 2).rows,
        all.remove(source).rows,
        second.remove(source).rows.length,
        built.set(source, 1).more,
        built.remove(source) === source,
      ])
      for (const outcome of [outcomes[0], outcomes.at(-1)])
        expect(outcome).toEqual([
          [1],
          [{ id: 1, n: 2 }, { id: 2 }],
          [{ id: 1 }, { id: 2 }],
          1,
          { k: 1 },
          true,
        ])
      expect([String(all), all.kind, all.engine]).toEqual(['rows*.n?', 'traversal', engine])
    })

    test('takes them in every function', async () => {
      const [root, name] = [old.optic(), old.optic().prop('name')]
      expect(now.batch(counts.set(3), name.set('Bo'))(source)).toEqual({
        rows: [{ id: 1, n: 3 }, { id: 2 }],
        name: 'Bo',
      })
      expect(now.combine([name, now.partsOf(counts)]).set(source, ['Bo', [1]]).name).toBe('Bo')
      expect(
        now.locate(
          old.deep(root, (_, key) => key === 'n'),
          source,
        ),
      ).toEqual([{ path: ['rows', 0, 'n'], value: 1 }])
      expect(now.locate(root.prop('rows').at(-1), source)[0].path).toEqual(['rows', 1])
      expect(now.select(root, (s) => s.rows.$each.id).collect(source)).toEqual([1, 2])
      expect([1, 2].map((id) => now.path(root, 'rows[id=$].id', id).preview(source))).toEqual([1, 2])
      expect(now.filter(root.prop('rows'), (row) => row.n).set(source, []).rows).toEqual([{ id: 2 }])
      expect(await now.modifyAsync(counts, source, async (n) => n)).toBe(source)
      expect(() => now.check(root.prop('nmae'), source)).toThrow('Did you mean "name"')
      expect(now.explain(counts, source)).toBe(now.explain(now.path(now.optic(), 'rows*.n?'), source))
    })

    test('sees where they overlap', () => {
      const [a, b] = [old.optic().prop('a'), old.optic().prop('b')]
      expect(() => now.branch(old.optic().each(), a)).toThrow(overlap)
      expect(() => now.combine([old.combine([a, b]), now.optic().prop('b')])).toThrow(overlap)
      expect(() => now.combine([old.required(old.optic().at('a')), a])).toThrow(overlap)
      expect(now.combine([old.combine([a, b]), now.optic().prop('c')]).get({ a: 1, b: 2, c: 3 })).toEqual([
        [1, 2],
        3,
      ])
    })

    test('leaves them working in their own copy', () => {
      now.optic().compose(counts)
      expect(old.optic().compose(counts).set(source, 5).rows[0].n).toBe(5)
    })
  },
)
