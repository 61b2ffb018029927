import { exactly, identical, thrownBy, throwsCode } from '../assert.js'
import type { Cases, Loose, LooseTraversal } from './case.js'

const isOdd = (n: number): boolean => n % 2 === 1

export const steps: Cases = {
  'at counts a negative index from the end'(optic) {
    exactly(optic().at(-1).set([1, 2], 9), [1, 9])
  },

  'a miss is no focus and no error'(optic) {
    exactly(
      optic()
        .each()
        .at(0)
        .collect([[1], []]),
      [1],
    )
    exactly(
      optic()
        .each()
        .variant('kind', 'a')
        .collect([null, 1, { kind: 'b' }, { kind: 'a' }]),
      [{ kind: 'a' }],
    )
  },

  'null and undefined are foci like any other'(optic) {
    identical(optic().each().preview([null, 1]), null)
    identical(optic().each().matches([undefined]), true)
    identical(optic().at('a').matches({ a: undefined }), true)
  },

  'preview and matches stop at the first focus'(optic) {
    for (const source of [[1, 2, 3], { a: 1, b: 2 }, new Set([1, 2])]) {
      const seen: unknown[] = []
      const watched = optic()
        .each()
        .when((value) => seen.push(value))
      watched.preview(source)
      watched.matches(source)
      identical(seen.includes(2), false)
    }
  },

  'entry inserts, and deletes for undefined'(optic) {
    exactly(optic().entry('b').set({ a: 1 }, 2), { a: 1, b: 2 })
    exactly(optic().entry('a').set({ a: 1 }, undefined), {})
    exactly(
      optic()
        .entry('a')
        .set(new Map([['a', 1]]), undefined),
      new Map(),
    )
  },

  'orElse builds missing parents, but not to remove'(optic) {
    const n = optic().orElse({ n: 0 }).prop('n')
    exactly(n.set(null, 1), { n: 1 })
    exactly(n.set(null, 0), { n: 0 })
    identical(n.remove(null), null)
  },

  'pick deletes a picked key that is not written'(optic) {
    exactly(optic().pick('a', 'b').get({ a: 1, c: 3 }), { a: 1 })
    exactly(
      optic()
        .pick('a', 'b')
        .set({ a: 1, c: 3 }, { b: 2 } as Loose),
      { c: 3, b: 2 },
    )
  },

  'remove closes arrays up'(optic) {
    exactly(optic().find(isOdd).remove([1, 2, 3]), [2, 3])
    exactly(optic().at(0).remove([1]), [])
    exactly(optic().each().when(isOdd).remove([1, 2, 3, 4]), [2, 4])
  },

  'the number of arguments decides whether a write is curried'(optic) {
    const { set, get } = optic().prop('a')
    exactly(set({ a: 1 }, undefined), { a: undefined })
    exactly([{ a: 1 }].map(set(isOdd)), [{ a: isOdd }])
    exactly([{ a: 1 }, { a: 2 }].map(get), [1, 2])
  },

  'the wrong container is wrong-shape'(optic) {
    const places: LooseTraversal[] = [
      optic().prop('length'),
      optic().at(0),
      optic().entry('a'),
      optic().each(),
      optic().find(isOdd),
      optic().pick('a'),
    ]
    for (const place of places) {
      for (const source of [null, undefined, 1, 'text']) {
        throwsCode('wrong-shape', () => place.collect(source))
        throwsCode('wrong-shape', () => place.modify(source, (focus: unknown) => focus))
      }
    }
    throwsCode('wrong-shape', () => optic().at('0').preview([1]))
    throwsCode('wrong-shape', () => optic().find(isOdd).preview({ a: 1 }))
    throwsCode('wrong-shape', () =>
      optic()
        .prop('a')
        .get(new Map([['a', 1]])),
    )
  },

  'an error names the path, the step and what was found'(optic) {
    const message = String(
      thrownBy(() => optic().prop('user').prop('name').prop('first').set({ user: null }, 'A')),
    )
    const missing = ['"user.name.first"', '".name"', 'null', 'defined()', 'orElse()'].filter(
      (part) => !message.includes(part),
    )
    exactly(missing, [])
  },

  'an optic has at most 256 steps'(optic) {
    let deep: LooseTraversal = optic()
    let source: unknown = 1
    for (let depth = 0; depth < 256; depth++) {
      deep = depth % 2 ? deep.prop(0) : deep.each()
      source = [source]
    }
    // Rendering so deep a value would overflow Hermes's stack.
    identical(JSON.stringify(deep.set(source, 2)), `${'['.repeat(256)}2${']'.repeat(256)}`)
    throwsCode('limit', () => deep.defined())
  },
}
