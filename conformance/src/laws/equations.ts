import type { Iso, Kind, Update } from '@refracto/core'
import { identical, same } from '../assert.js'

/** What a law is stated over. The optic is typed as an iso, which has every operation; a kind's laws use its own. */
export interface Given {
  readonly optic: Iso<unknown, unknown>
  readonly source: unknown
  readonly a: unknown
  readonly b: unknown
  readonly f: Update<unknown>
  readonly g: Update<unknown>
  /** Skips the case unless modifying by `f` keeps the foci in focus. */
  readonly assumeStable: (f: Update<unknown>) => void
}

export interface Law {
  readonly name: string
  readonly check: (given: Given) => void
}

const law = (name: string, check: (given: Given) => void): Law => ({ name, check })

// Straight after a read, the write would be skipped as a no-op, and would prove nothing.
const getSet = law(
  'get-set: writing back what was read restores the source',
  ({ optic, source, a, assumeStable }) => {
    assumeStable(() => a)
    const read = optic.collect(source)
    same(
      optic.modify(optic.set(source, a), () => read.shift()),
      source,
    )
  },
)

const setGet = law('set-get: what was written is what is read', ({ optic, source, a, assumeStable }) => {
  assumeStable(() => a)
  same(optic.get(optic.set(source, a)), a)
})

const setSet = law('set-set: the second write wins', ({ optic, source, a, b, assumeStable }) => {
  assumeStable(() => a)
  same(optic.set(optic.set(source, a), b), optic.set(source, b))
})

const getBuild = law('get-build: building from the focus gives the source', ({ optic, source }) =>
  same(optic.build(optic.get(source)), source),
)

const buildGet = law('build-get: what was built gives its focus back', ({ optic, a }) =>
  same(optic.get(optic.build(a)), a),
)

const previewBuild = law('preview-build: building from a match gives the source', ({ optic, source }) => {
  if (optic.matches(source)) same(optic.build(optic.preview(source)), source)
})

const buildPreview = law('build-preview: what was built matches', ({ optic, a }) =>
  same(optic.collect(optic.build(a)), [a]),
)

const setPreview = law(
  'set-preview: a write shows, where there was a focus',
  ({ optic, source, a, assumeStable }) => {
    assumeStable(() => a)
    same(optic.preview(optic.set(source, a)), optic.matches(source) ? a : undefined)
  },
)

const missSet = law(
  'miss-set: with no focus, a write gives the source',
  ({ optic, source, a, assumeStable }) => {
    assumeStable((focus) => focus)
    if (!optic.matches(source)) identical(optic.set(source, a), source)
  },
)

const identity = law(
  'identity: modifying by the identity gives the source',
  ({ optic, source, assumeStable }) => {
    assumeStable((focus) => focus)
    identical(
      optic.modify(source, (focus) => focus),
      source,
    )
  },
)

const composition = law('composition: two modifications are one', ({ optic, source, f, g, assumeStable }) => {
  assumeStable(f)
  same(
    optic.modify(optic.modify(source, f), g),
    optic.modify(source, (focus) => g(f(focus))),
  )
})

const modifyCollect = law(
  'modify-collect: the new foci are the old ones, mapped',
  ({ optic, source, f, assumeStable }) => {
    assumeStable(f)
    same(
      optic.collect(optic.modify(source, f)),
      optic.collect(source).map((focus) => f(focus)),
    )
  },
)

const readsAgree = law('agreement: preview, matches and reduce follow from collect', ({ optic, source }) => {
  const foci = optic.collect(source)
  same(optic.preview(source), foci[0])
  same(optic.matches(source), foci.length > 0)
  same(
    optic.reduce<unknown[]>(source, (seen, focus) => [...seen, focus], []),
    foci,
  )
})

const getAgrees = law('agreement: get gives the only focus', ({ optic, source }) =>
  same([optic.get(source)], optic.collect(source)),
)

const writesAgree = law('agreement: set is modify by a constant, curried or not', ({ optic, source, a }) => {
  const result = optic.set(source, a)
  same(
    optic.modify(source, () => a),
    result,
  )
  same(optic.set(a)(source), result)
  same(optic.modify(() => a)(source), result)
})

const fold = [readsAgree]
const getter = [...fold, getAgrees]
const setter = [identity, setSet, composition, writesAgree]
const traversal = [...setter, modifyCollect, getSet, missSet, ...fold]
const optional = [setPreview, ...traversal]
const prism = [previewBuild, buildPreview, ...optional]
const lens = [...new Set([setGet, getSet, ...optional, getAgrees])]
const iso = [...new Set([getBuild, buildGet, ...lens, ...prism])]

export const lawsOf: Record<Kind, readonly Law[]> = {
  iso,
  lens,
  prism,
  optional,
  traversal,
  setter,
  getter,
  'optional-getter': fold,
  fold,
}
