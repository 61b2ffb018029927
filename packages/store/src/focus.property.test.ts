// One script is played twice: on a tree of focused stores, and on one plain store with handwritten reads and writes.

import { isDeepStrictEqual } from 'node:util'
import { filter, json, omit, required, slice, split, withDefault } from '@refracto/functions'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createStore } from 'zustand/vanilla'
import { engines } from '../../../conformance/test/engines.js'
import { focus } from './index.js'

const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) }

const [MISSED, THROWS] = [Symbol('missed'), Symbol('throws')]

const isShallowEqual = (a, b) =>
  isDeepStrictEqual(Object.keys(a), Object.keys(b)) &&
  Object.keys(a).every((key) => Object.is(a[key], b[key]))
const orOld = (old, next) => (isShallowEqual(old, next) ? old : next)
const without = (record, key) => Object.fromEntries(Object.entries(record).filter(([other]) => other !== key))
const isOdd = (n) => n % 2 === 1

class Sealed {
  #n
  constructor(n) {
    this.#n = n
  }
  get n() {
    return this.#n
  }
}

// Each step has the sort of value that it leads to, its optic, and the same by hand. `builds` says how much of its
// focus is new on each read.

const field = (key, to) => ({
  to,
  optic: (o) => o.prop(key),
  get: (source) => source[key],
  put: (source, value) => ({ ...source, [key]: value }),
})

const row = (id, miss) => ({
  to: 'row',
  optic: (o) => (miss === THROWS ? required : (same) => same)(o.find((each) => each.id === id)),
  get: (rows) => rows.find((each) => each.id === id) ?? miss,
  put: (rows, value) =>
    rows.with(
      rows.findIndex((each) => each.id === id),
      value,
    ),
})

const sliced = (to) => ({
  to,
  builds: 'top',
  optic: (o) => slice(o, 0, 2),
  get: (list) => list.slice(0, 2),
  put: (list, value) => orOld(list, [...value, ...list.slice(2)]),
})

const STEPS = {
  state: [
    field('doc', 'doc'),
    field('text', 'text'),
    field('csv', 'csv'),
    { to: 'state', optic: (o) => o, get: (state) => state, put: (_, state) => state },
  ],
  doc: [field('rows', 'rows'), field('counts', 'counts'), field('row', 'row')],
  text: [{ to: 'doc', builds: 'all', optic: json, get: JSON.parse, put: (_, doc) => JSON.stringify(doc) }],
  csv: [
    {
      to: 'words',
      builds: 'all',
      optic: (o) => split(o, ','),
      get: (text) => text.split(','),
      put: (_, words) => words.join(','),
    },
    {
      to: 'url',
      builds: 'all',
      optic: (o) =>
        o.iso(
          (text) => new URL(`https://example.com/#${text}`),
          (url) => url.hash.slice(1),
        ),
      get: (text) => new URL(`https://example.com/#${text}`),
      put: (_, url) => url.hash.slice(1),
    },
  ],
  rows: [row(0, MISSED), row(1, MISSED), row(0, THROWS), row(1, THROWS), sliced('rows')],
  row: [
    field('n', 'number'),
    field('list', 'list'),
    {
      to: 'pair',
      builds: 'top',
      optic: (o) => o.pick('n', 'list'),
      get: ({ n, list }) => ({ n, list }),
      put: (source, pair) => orOld(source, { ...source, ...pair }),
    },
    {
      to: 'pair',
      builds: 'top',
      optic: (o) => omit(o, 'id'),
      get: (source) => without(source, 'id'),
      put: (source, pair) => orOld(source, { ...source, ...pair }),
    },
  ],
  pair: [field('n', 'number'), field('list', 'list')],
  counts: [
    {
      to: 'count',
      optic: (o) => o.entry('pear'),
      get: (counts) => counts.pear,
      put: (counts, pear) => (pear === undefined ? without(counts, 'pear') : { ...counts, pear }),
    },
    { ...field('pear', 'number'), optic: (o) => o.at('pear'), get: (counts) => counts.pear ?? MISSED },
  ],
  count: [
    { to: 'number', optic: (o) => withDefault(o, 0), get: (n) => n ?? 0, put: (_, n) => n || undefined },
    { to: 'number', optic: (o) => o.defined(), get: (n) => n ?? MISSED, put: (_, n) => n },
  ],
  list: [
    sliced('list'),
    {
      to: 'list',
      builds: 'top',
      optic: (o) => filter(o, isOdd),
      get: (list) => list.filter(isOdd),
      put(list, value) {
        const left = [...value]
        return orOld(list, [...list.flatMap((n) => (isOdd(n) ? left.splice(0, 1) : [n])), ...left])
      },
    },
    {
      to: 'number',
      optic: (o) => o.at(1),
      get: (list) => list[1] ?? MISSED,
      put: (list, n) => list.with(1, n),
    },
  ],
  number: [
    {
      to: 'sealed',
      builds: 'all',
      optic: (o) =>
        o.iso(
          (n) => new Sealed(n),
          ({ n }) => n,
        ),
      get: (n) => new Sealed(n),
      put: (_, { n }) => n,
    },
  ],
}

// Few values, so that writes often change nothing, or change something back.
const VALUES = {
  state: (k) => ({ doc: VALUES.doc(k), text: VALUES.text(k), csv: VALUES.csv(k) }),
  doc: (k) => ({ rows: VALUES.rows(k), counts: VALUES.counts(k), row: VALUES.row(k) }),
  text: (k) => JSON.stringify(VALUES.doc(k)),
  csv: (k) => VALUES.words(k).join(','),
  words: (k) => ['c', 'a', 'b'].slice(0, k + 1),
  url: (k) => new URL(`https://example.com/#${VALUES.csv(k)}`),
  rows: (k) => [[], [0], [1], [1, 0]][k].map(VALUES.row),
  row: (k) => ({ id: k % 2, ...VALUES.pair(k) }),
  pair: (k) => ({ n: k, list: VALUES.list(k) }),
  counts: (k) => (isOdd(k) ? {} : { pear: k }),
  count: (k) => k || undefined,
  list: (k) => [3, 2, 1, 5].slice(0, k + 1),
  number: (k) => k,
  sealed: (k) => new Sealed(k),
}

/** Changes in place. Each touches only the top of its value, but for `doc`'s, which is built all through. */
const MUTATIONS = {
  doc: (doc, k) => Object.assign(doc.row, { n: k }).list.reverse(),
  words: (words) => words.sort(),
  url: (url, k) => (url.hash = VALUES.csv(k)),
  rows: (rows, k) => (k ? rows.reverse() : rows.pop()),
  pair: (pair, k) => (pair.n = k),
  counts: (counts, k) => (counts.pear = k),
  list: (list, k) => (isOdd(k) ? list.push(k) : list.sort()),
}

const plain = (value) =>
  value instanceof URL ? value.href : value instanceof Sealed ? [value.n] : structuredClone(value)

const buildsAll = (steps) => steps.some(({ builds }) => builds === 'all')
const isBuilt = (steps) => buildsAll(steps) || !!steps.at(-1)?.builds

/** The oracle: a part of a plain store, by hand. */
function byHand(store, steps) {
  const read = () =>
    steps.reduce((value, { get }) => (typeof value === 'symbol' ? value : get(value)), store.getState())
  const shown = (value) => (value === MISSED ? undefined : value)

  function put(source, [step, ...rest], value) {
    if (!step) return value
    const part = step.get(source)
    const next = put(part, rest, value)
    return Object.is(next, part) ? source : step.put(source, next)
  }

  function isSame(a, b) {
    if (buildsAll(steps)) return isDeepStrictEqual(plain(a), plain(b))
    return isBuilt(steps) && a && b ? isShallowEqual(a, b) : Object.is(a, b)
  }

  function present() {
    const value = read()
    if (value === THROWS) throw Object.assign(new Error('required'), { code: 'wrong-shape' })
    return value
  }

  return {
    getState: () => shown(present()),
    setState(next) {
      const [given, before] = [present(), plain(shown(read()))]
      if (given === MISSED) return
      const value = typeof next === 'function' ? next(given) : next
      const isUntouched = value === given && isDeepStrictEqual(plain(value), before)
      // What is sealed may have been changed in place, for all that a store can see.
      if (present() === MISSED || (isUntouched && !(value instanceof Sealed))) return
      store.setState(put(store.getState(), steps, value), true)
    },
    subscribe(listener) {
      let last = shown(read())
      return store.subscribe(() => {
        const [previous, value] = [last, shown(read())]
        if (value === THROWS || (previous !== THROWS && isSame(previous, value))) return
        last = value
        listener(value, previous === THROWS ? undefined : previous)
      })
    },
  }
}

function attempt(action) {
  try {
    return action()
  } catch (error) {
    if (error.code !== 'wrong-shape') throw error
    return 'throws'
  }
}

/** All that can be seen while a script is played. `focusOn` makes a node's store. */
function play({ tree, script }, focusOn) {
  const root = createStore(() => VALUES.state(3))
  const log = []
  const nodes = [{ sort: 'state', steps: [], store: root }]
  const pending = new Map()
  const stops = new Map()

  function listen(node) {
    const stop = node.store.subscribe((value, previous) => {
      log.push(['told', nodes.indexOf(node), plain(value), plain(previous)])
      pending.get(node)?.splice(0).forEach(run)
    })
    stops.set(node, stop)
  }

  /** Adds a line of stores, each inside the last. */
  function grow([from, choices]) {
    let outer = nodes[from % nodes.length]
    for (const choice of choices) {
      const step = STEPS[outer.sort]?.[choice % STEPS[outer.sort].length]
      if (!step) return
      const steps = [...outer.steps, step]
      outer = { sort: step.to, steps, store: focusOn({ root, outer: outer.store, step, steps }) }
      nodes.push(outer)
      listen(outer)
    }
  }

  function run({ does, at, k, inside, branch }) {
    const node = nodes[at % nodes.length]
    const update = (finish) => (value) => {
      log.push(['given', plain(value)])
      inside.forEach(run)
      return finish(value)
    }
    function mutate(value) {
      if (isBuilt(node.steps)) MUTATIONS[node.sort]?.(value, k)
      return value
    }
    const write = (next) => log.push(['wrote', attempt(() => node.store.setState(next, true))])
    const actions = {
      set: () => write(VALUES[node.sort](k)),
      update: () => write(update(() => VALUES[node.sort](k))),
      mutate: () => write(update(mutate)),
      writeWhenTold: () => pending.set(node, [...inside]),
      grow: () => grow(branch),
      toggleListener() {
        stops.get(node)?.()
        if (!stops.delete(node)) listen(node)
      },
    }
    actions[does]()
  }

  tree.forEach(grow)
  // The last in line, whom no failure before it may stop.
  root.subscribe(() => log.push(['root told']))
  for (const action of script) {
    run(action)
    log.push(['states', nodes.map(({ store }) => attempt(() => plain(store.getState())))])
  }
  return log
}

const index = fc.noBias(fc.nat(59))
const branch = fc.tuple(index, fc.array(index, { minLength: 2, maxLength: 6 }))
const action = (depth) =>
  fc.record({
    does: fc.constantFrom('set', 'update', 'mutate', 'mutate', 'writeWhenTold', 'grow', 'toggleListener'),
    at: index,
    k: fc.nat(3),
    inside: depth ? fc.array(action(depth - 1), { maxLength: 2 }) : fc.constant([]),
    branch,
  })
const game = fc.record({
  tree: fc.array(branch, { minLength: 1, maxLength: 6 }),
  script: fc.array(action(2), { minLength: 1, maxLength: 12, size: 'max' }),
})

test.each(engines)('on %s, a tree of focused stores does what one plain store does', (_, optic) => {
  const property = fc.property(game, (given) => {
    const stores = []
    const actual = play(
      given,
      ({ outer, step }) => stores[stores.push(focus(outer, step.optic(optic()))) - 1],
    )
    expect(actual).toEqual(play(given, ({ root, steps }) => byHand(root, steps)))
    // React reads twice, and must get one value.
    for (const { getState } of stores) expect(attempt(getState)).toBe(attempt(getState))
  })
  fc.assert(property, options)
})
