import { checkEngine } from '@refracto/conformance'
import { batch, traverse } from '@refracto/functions'
import { describe, expect, test } from 'vitest'
import { defineEngine } from './chain-engine.js'
import { MISS } from './data/fields.js'
import { partOf } from './errors.js'
import { defineTemplateEngine } from './optic.js'
import { mapAlong, someAlong } from './walk.js'

const walking = ({ steps }, { reads, atFocus }) => ({
  run(source, argument, optic) {
    const part = partOf(
      optic,
      steps.map(({ bind }) => bind(optic)),
    )
    if (!reads) return mapAlong(part, source, (focus) => atFocus(focus, argument))
    let result = MISS
    someAlong(part, source, (focus) => (result = atFocus(focus, argument)) !== MISS)
    return result
  },
})

const oneByOne = { run: (source, writes) => writes.reduce((value, { update }) => update(value), source) }
const identity = { of: (a) => a, map: (a, f) => f(a), map2: (a, b, f) => f(a, b) }

describe('an engine of templates', () => {
  test('is asked once for a thousand inline calls', () => {
    const asked = []
    const optic = defineTemplateEngine({
      name: 'counting',
      program: (template, operation) => asked.push(operation.name) && walking(template, operation),
      batch: (plan) => asked.push(`batch of ${plan.length}`) && oneByOne,
      traverse: () => asked.push('traverse') && ((source, f, whole) => whole.modify(source, f)),
    })
    for (let key = 0; key < 1000; key++) {
      const row = () => optic().prop('rows').entry(key)
      const written = batch(row().set(1), row().set(2))(row().set({ rows: {} }, 0))
      expect(traverse(row(), identity, written, (n) => n + 1)).toEqual({ rows: { [key]: 3 } })
    }
    expect(asked).toEqual(['set', 'batch of 2', 'traverse', 'modify'])
  })

  test('is told which step deletes, and is given none that builds', () => {
    let seen
    const optic = defineTemplateEngine({
      name: 'looking',
      program(template, operation) {
        seen = template.steps.map(({ name, deletes }) => (deletes ? `delete ${name}` : name))
        return walking(template, operation)
      },
    })
    expect(optic().orElse([]).each().when(Boolean).remove([0, 1])).toEqual([0])
    expect(seen).toEqual(['defined', 'delete each', 'when'])
  })

  test('that refuses a batch is asked for its halves', () => {
    const lengths = []
    const optic = defineTemplateEngine({
      name: 'pairs',
      program: walking,
      batch: ({ length }) => (length > 2 ? undefined : lengths.push(length) && oneByOne),
    })
    expect(batch(...['a', 'b', 'c', 'd'].map((key) => optic().prop(key).set(key)))({})).toEqual({
      a: 'a',
      b: 'b',
      c: 'c',
      d: 'd',
    })
    expect(lengths).toEqual([2, 2])
  })
})

describe('an engine of chains', () => {
  const least = {
    name: 'least',
    some: (chain) => (source, visit) => someAlong(chain, source, (focus) => visit(focus)),
    modify: (chain) => (source, f) => mapAlong(chain, source, (focus) => f(focus)),
  }

  test('conforms', () => {
    expect(() => checkEngine(defineEngine(least), { seed: 1, runs: 30 })).not.toThrow()
  })

  test('is given a long batch whole, and once', () => {
    const lengths = []
    const optic = defineEngine({
      ...least,
      batch: (edits) =>
        lengths.push(edits.length) &&
        ((source) => edits.reduce((value, { update }) => update(value), source)),
    })
    const all = batch(...Array.from({ length: 100 }, () => optic().modify((n) => n + 1)))
    expect([all(all(0)), lengths]).toEqual([200, [100]])
  })
})
