import type { Optic as EffectOptic } from 'effect'
import type { lens } from 'monocle-ts'
import type { Lens as OpticsTsLens, OpticParams } from 'optics-ts'
import type { Lens } from 'refracto'
import type { Libraries } from '../libraries/index.js'
import { scenario } from '../scenario.js'

type Level<Key extends string, Inner> = { id: number; on: boolean } & Record<Key, Inner>
type Lower = Level<'f', Level<'g', Level<'h', Level<'i', Level<'j', number>>>>>
type Deep = Level<'a', Level<'b', Level<'c', Level<'d', Level<'e', Lower>>>>>

function source(): Deep {
  const h = { id: 8, on: true, i: { id: 9, on: true, j: 0 } }
  const e = { id: 5, on: true, f: { id: 6, on: true, g: { id: 7, on: true, h } } }
  const b = { id: 2, on: true, c: { id: 3, on: true, d: { id: 4, on: true, e } } }
  return { id: 0, on: true, a: { id: 1, on: true, b } }
}

function handwritten(s: Deep, j: number): Deep {
  const { a } = s
  const { b } = a
  const { c } = b
  const { d } = c
  const { e } = d
  const { f } = e
  const { g } = f
  const { h } = g
  const lower = { ...e, f: { ...f, g: { ...g, h: { ...h, i: { ...h.i, j } } } } }
  return { ...s, a: { ...a, b: { ...b, c: { ...c, d: { ...d, e: lower } } } } }
}

const KEYS = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j']

const inRefracto = ({ optic }: Libraries['refracto']): Lens<Deep, number> =>
  optic<Deep>()
    .prop('a')
    .prop('b')
    .prop('c')
    .prop('d')
    .prop('e')
    .prop('f')
    .prop('g')
    .prop('h')
    .prop('i')
    .prop('j')

const inOpticsTs = (O: Libraries['optics-ts']): OpticsTsLens<Deep, OpticParams, number> =>
  O.optic<Deep>().path('a.b.c.d.e.f.g.h.i.j')

const inEffect = ({ id }: Libraries['effect']): EffectOptic.Lens<Deep, number> =>
  id<Deep>().key('a').key('b').key('c').key('d').key('e').key('f').key('g').key('h').key('i').key('j')

function inMonocle({ L, pipe }: Libraries['monocle-ts']): lens.Lens<Deep, number> {
  const upper = pipe(L.id<Deep>(), L.prop('a'), L.prop('b'), L.prop('c'), L.prop('d'), L.prop('e'))
  return pipe(upper, L.prop('f'), L.prop('g'), L.prop('h'), L.prop('i'), L.prop('j'))
}

export default [
  scenario<Deep>({
    name: 'write-10',
    title: 'Set a field ten objects down',
    group: 'write',
    source,
    operations: {
      handwritten: () => handwritten,
      refracto(library) {
        const j = inRefracto(library)
        return (s, n) => j.set(s, n)
      },
      drafts: (produce) => (s, n) => produce(s, (d) => void (d.a.b.c.d.e.f.g.h.i.j = n)),
      'optics-ts'(O) {
        const set = O.set(inOpticsTs(O))
        return (s, n) => set(n)(s)
      },
      'monocle-ts'(library) {
        const j = inMonocle(library)
        return (s, n) => j.set(n)(s)
      },
      effect(library) {
        const j = inEffect(library)
        return (s, n) => j.replace(n, s)
      },
      'partial.lenses':
        ({ set }) =>
        (s, n) =>
          set(KEYS, n, s),
      ramda:
        ({ assocPath }) =>
        (s, n) =>
          assocPath(KEYS, n, s),
    },
  }),
  scenario<Deep>({
    name: 'read-10',
    title: 'Read a field ten objects down',
    group: 'read',
    source,
    operations: {
      handwritten: () => (s) => s.a.b.c.d.e.f.g.h.i.j,
      refracto(library) {
        const j = inRefracto(library)
        return (s) => j.get(s)
      },
      'optics-ts': (O) => O.get(inOpticsTs(O)),
      'monocle-ts': (library) => inMonocle(library).get,
      effect(library) {
        const j = inEffect(library)
        return (s) => j.get(s)
      },
      'partial.lenses':
        ({ get }) =>
        (s) =>
          get(KEYS, s),
      ramda:
        ({ path }) =>
        (s) =>
          path(KEYS, s),
    },
  }),
]
