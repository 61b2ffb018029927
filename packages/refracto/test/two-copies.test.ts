// The built package holds two copies: the ES modules, and CommonJS.

import { createRequire } from 'node:module'
import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'

const require = createRequire(import.meta.url)
const loaders = {
  module: (file) => import(require.resolve(`../dist/${file}.js`)),
  commonJs: (file) => require(`../dist/cjs/${file}.js`),
}

describe.each([
  ['module', 'commonJs'],
  ['commonJs', 'module'],
])('the %s copy, given the optics of the %s copy', (mine, theirs) => {
  describe.each(['closure', 'jit', 'van-laarhoven', 'proxy'])('on %s', async (engine) => {
    const [a, b] = [await loaders[mine](`engines/${engine}`), await loaders[theirs](`engines/${engine}`)]
    const source = { rows: [{ id: 1, n: 1 }, { id: 2 }], name: 'Ada' }
    const foreign = b.path(b.optic(), 'rows*.n?')

    test('composes them, cold and hot', () => {
      expect(a.optic).not.toBe(b.optic)
      const [all, missing] = [a.optic().compose(foreign), a.path(a.optic(), 'rows.<$>', b.optic().at(5))]
      const second = a.optic().compose(b.path(b.optic(), 'rows[id=2]'))
      const outcomes = Array.from({ length: 1200 }, () => [
        all.collect(source),
        all.set(source, 2).rows,
        missing.matches(source),
        second.remove(source).rows.length,
      ])
      for (const outcome of [outcomes[0], outcomes.at(-1)])
        expect(outcome).toEqual([[1], [{ id: 1, n: 2 }, { id: 2 }], false, 1])
    })

    test('takes them in every function', async () => {
      const [root, name] = [b.optic(), b.optic().prop('name')]
      expect(a.batch(foreign.set(3), name.set('Bo'))(source)).toEqual({
        rows: [{ id: 1, n: 3 }, { id: 2 }],
        name: 'Bo',
      })
      expect(a.combine([name, a.partsOf(foreign)]).get(source)).toEqual(['Ada', [1]])
      expect(
        a.locate(
          b.deep(root, (_, key) => key === 'n'),
          source,
        ),
      ).toEqual([{ path: ['rows', 0, 'n'], value: 1 }])
      expect(a.select(root, (s) => s.rows.$each.id).collect(source)).toEqual([1, 2])
      expect(
        a
          .entries(root)
          .when(([key]) => key === 'rows')
          .remove(source),
      ).toEqual({ name: 'Ada' })
      expect(await a.modifyAsync(foreign, source, async (n) => n)).toBe(source)
      expect(() => a.check(root.prop('nmae'), source)).toThrow('Did you mean "name"')
      expect(() => a.branch(root.each(), name)).toThrow('overlap')
      const [state, otherState] = [await loaders[mine]('state'), await loaders[theirs]('state')]
      expect(state.run(otherState.read(name), source).value).toBe('Ada')
    })

    test('knows its errors', () => {
      class Mine extends a.OpticError {
        name = 'Mine'
      }
      const errors = [new b.OpticError('limit', ''), new Mine('limit', ''), new Error(), null]
      expect(errors.map((error) => error instanceof a.OpticError)).toEqual([true, true, false, false])
      expect(errors.map((error) => error instanceof Mine)).toEqual([false, true, false, false])
    })

    test('knows its drafts', async () => {
      const [drafts, others] = [await loaders[mine]('draft'), await loaders[theirs]('draft')]
      const result = others.produce(source, (d) => {
        d.rows[0].n++
        expect([drafts.isDraft(d), drafts.original(d), drafts.current(d).rows[0].n]).toEqual([
          true,
          source,
          2,
        ])
        d.rows = drafts.produce(
          d.rows,
          (rows) => void rows.splice(rows.indexOf(source.rows[1]), 1, { id: 3 }),
        )
      })
      expect(result.rows).toEqual([{ id: 1, n: 2 }, { id: 3 }])
    })

    test('an optic prints its kind and its path', () => {
      expect(inspect(foreign)).toContain('traversal rows*.n?')
    })
  })
})
