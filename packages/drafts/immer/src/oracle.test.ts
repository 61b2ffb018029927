// The installed immer is the oracle. Where it is at fault itself, by leaving a revoked draft in a result or by giving
// patches that do not lead to it, ours must still be right.

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { libraries, withArrayMethods } from '../test/libraries.js'
import { build, KEYS, recipes, states } from '../test/programs.js'
import * as ours from './index.js'

const optedIn = await withArrayMethods()

const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) }
const isObject = (value) => typeof value === 'object' && value !== null

/** Shows contents, classes and what is frozen. Objects in `known` have their own numbers, so it shows sharing too. */
function render(root, known, { identities = true } = {}) {
  const numbers = new Map(known.map((value, index) => [value, `#${index}`]))
  const [entered, open] = [new Set(), []]
  function show(value) {
    if (!isObject(value)) return String(value)
    if (!numbers.has(value)) numbers.set(value, `new${numbers.size}`)
    if (identities ? entered.has(value) : open.includes(value))
      return identities ? numbers.get(value) : 'cycle'
    entered.add(value)
    open.push(value)
    const pairs =
      value instanceof Set
        ? [...value].map((member) => ['', member])
        : value instanceof Map || Array.isArray(value)
          ? [...value.entries()]
          : Object.entries(value)
    const contents = pairs.map(([key, held]) => `${key}:${show(held)}`)
    open.pop()
    const sort = Object.getPrototypeOf(value)?.constructor.name
    if (identities)
      return `${numbers.get(value)}${Object.isFrozen(value) ? ' frozen' : ''} ${sort}(${contents})`
    return `${sort}(${Array.isArray(value) ? contents : contents.toSorted()})`
  }
  return show(root)
}

const contentsOf = (value) => render(value, [], { identities: false })

function childOf(container, n) {
  if (container instanceof Map) return container.get(KEYS[n])
  if (container instanceof Set) return [...container][n]
  return container[Array.isArray(container) ? n : KEYS[n]]
}

const weigh = (value) => (isObject(value) ? Object.keys(value).length : String(value).length)

/** The second patch goes into what the first has added. */
function applyTwo({ instance, isDraft }, container, key, n) {
  const patches = [
    { op: 'add', path: [key], value: { a: [] } },
    { op: n ? 'add' : 'replace', path: [key, 'a', 0], value: n },
  ]
  return isDraft(container) && instance.applyPatches(container, patches) === container
}

const ALGEBRA = ['union', 'intersection', 'difference', 'symmetricDifference', 'isSubsetOf']

const ON_ARRAYS = {
  set: (list, { key }, value) => (list[Math.min(key, list.length)] = value()),
  delete: (list, { key }) => key < list.length && delete list[key],
  push: (list, _, value) => list.push(value()),
  pop: (list) => list.pop(),
  shift: (list) => list.shift(),
  unshift: (list, _, value) => list.unshift(value()),
  splice: (list, { key, count }, value) => list.splice(key - 1, count, ...(key % 2 ? [value()] : []))[0],
  reverse: (list) => list.reverse(),
  sort: (list) => list.sort((a, b) => weigh(a) - weigh(b)),
  fill: (list, { key }, value) => list.fill(value(), key),
  truncate: (list, { count }) => (list.length = Math.min(count, list.length)),
  filter: (list, { count }) => list.filter((_, index) => index !== count),
  find: (list, { count }) => list.find((_, index) => index === count),
  concat: (list, _, value) => list.concat([value()]),
  takeOut(list, { key, count }, _, library) {
    const taken = [() => list.pop(), () => list.shift(), () => list.splice(key, 1)[0]][count]()
    if (library.isDraft(taken) && taken.constructor === Object) taken.c = key
    return list.push(taken)
  },
  patch: (list, { key, count }, _, library) => applyTwo(library, list, Math.min(key, list.length), count),
}
const ON_MAPS = {
  set: (map, { key }, value) => map.set(KEYS[key], value()),
  delete: (map, { key }) => map.delete(KEYS[key]),
  clear: (map) => map.clear(),
  find: (map) => [...map.values()][0],
}
const ON_SETS = {
  set: (set, _, value) => set.add(value()),
  delete: (set, { key }) => set.delete([...set][key]),
  clear: (set) => set.clear(),
  find: (set, _, value) => set.has(value()),
  // Node 20 has none of these.
  compare(set, { key, count }, value) {
    const answer = set[ALGEBRA[key]]?.(new Set([value(), ...[...set].slice(count)]))
    return answer?.size ?? answer
  },
}
const ON_FIELDS = {
  patch: (fields, { key, count }, _, library) => applyTwo(library, fields, KEYS[key % 3], count),
  set: (fields, { key }, value) => (fields[KEYS[key]] = value()),
  // immer gives a patch for deleting an accessor of the class, though nothing is deleted.
  delete: (fields, { key }) => (key < 3 || !('alias' in fields)) && delete fields[KEYS[key]],
  restore: (fields, { key }, _, library) =>
    library.isDraft(fields) && key < 3 && (fields[KEYS[key]] = library.original(fields)[KEYS[key]]),
  nested(fields, { key, count }, _, library) {
    const child = fields[KEYS[key]]
    if (!library.isDraft(child) || child instanceof Map || child instanceof Set) return
    fields[KEYS[key]] = library.instance.produce(
      child,
      (inner) => void (inner[Array.isArray(inner) ? 0 : 'c'] = count),
    )
  },
}

function run(library, settings, state, recipe, form) {
  const [made, log] = [[], []]
  const source = build(state, made)
  const sourceSize = made.length
  const before = contentsOf(source)
  const instance = new library.Immer(settings)
  const isSources = (value) => made.slice(0, sourceSize).includes(value)
  function body(root) {
    const met = [root]
    for (const statement of recipe.statements) {
      // Copying a draft strictly, immer hands out parts of its source undrafted.
      if (statement.verb === 'nested' && settings.useStrictShallowCopy) continue
      // immer freezes what a recipe makes of a manual draft, and then cannot take the drafts out of it.
      if (statement.verb === 'nested' && form === FORMS['a manual draft'] && settings.autoFreeze !== false)
        continue
      let at = met[statement.from % met.length]
      for (const n of statement.way) {
        const child = childOf(at, n)
        if (!library.isDraftable(child) || isSources(child)) break
        if (library.isDraft((at = child))) met.push(child)
      }
      const verbs =
        at instanceof Map ? ON_MAPS : at instanceof Set ? ON_SETS : Array.isArray(at) ? ON_ARRAYS : ON_FIELDS
      const value = () => build(statement.value, made, met.slice(1))
      const answer = verbs[statement.verb]?.(at, statement, value, { ...library, instance })
      log.push(isObject(answer) ? library.isDraft(answer) : answer, library.isModified(at))
      if (statement.verb === 'current' && library.isDraft(at)) log.push(contentsOf(library.current(at)))
      if (['filter', 'concat'].includes(statement.verb) && answer && !(root instanceof Set))
        (root instanceof Map ? ON_MAPS : Array.isArray(root) ? ON_ARRAYS : ON_FIELDS).set(
          root,
          { key: 2 },
          () => answer,
        )
    }
    const returns = {
      draft: () => root,
      nothing: () => library.nothing,
      value: () => build(recipe.returned ?? { leaf: 1 }, made, met),
    }
    return returns[recipe.returns]?.()
  }
  try {
    const [result, patches, inverse] = form(instance, source, body)
    return { source, before, result, patches, inverse, made, log }
  } catch (error) {
    return { source, before, error, made, log }
  }
}

const FORMS = {
  produce: (instance, source, body) => [instance.produce(source, body)],
  produceWithPatches: (instance, source, body) => instance.produceWithPatches(source, body),
  'a manual draft'(instance, source, body) {
    const [draft, lists] = [instance.createDraft(source), []]
    body(draft)
    return [instance.finishDraft(draft, (...both) => lists.push(...both)), ...lists]
  },
}

function leadsTo(from, patches, to) {
  if (!ours.isDraftable(from)) return true
  return contentsOf(new ours.Immer({ autoFreeze: false }).applyPatches(from, patches)) === contentsOf(to)
}

const isReversible = ({ source, result, patches, inverse }) =>
  leadsTo(source, patches, result) && leadsTo(result, inverse, source)

function attempt(f) {
  try {
    return f()
  } catch {
    return undefined
  }
}

const hasCycle = (value) => contentsOf(value).includes('cycle')

const holdsAlias = (spec) => 'alias' in spec || !!spec.parts?.some(holdsAlias)
const wrapsDraft = ({ statements }) =>
  statements.some(
    ({ verb, value }) => ['filter', 'concat', 'nested'].includes(verb) || value.parts?.some(holdsAlias),
  )

/** Compares both lists of patches, unless immer's are at fault. Returns whether it did. */
function comparePatches(mine, oracle, recipe) {
  expect(isReversible(mine)).toBe(true)
  if (!attempt(() => isReversible(oracle))) return false
  const [given, expected] = [mine, oracle].map(({ patches, inverse }) => [
    patches.map(contentsOf),
    inverse.map(contentsOf),
  ])
  // immer drops the patches of a draft that is also put into a new object, even where it needs them.
  const kept = wrapsDraft(recipe)
    ? given.map((list, n) => list.filter((patch) => expected[n].includes(patch)))
    : given
  expect(kept).toEqual(expected)
  return true
}

/** Returns whether immer's outcome was sound, and so could be compared in full. */
function compare(mine, oracle, recipe) {
  expect(contentsOf(mine.source)).toBe(mine.before)
  // In immer, `current` of a cycle overflows the stack, and a member of a Set may have to turn into text.
  if (/call stack|convert object/.test(oracle.error?.message)) return false
  expect({ throws: !!mine.error, error: mine.error }).toMatchObject({ throws: !!oracle.error })
  if (mine.error) return true
  const shown = ({ result, source, made }) => render([result, source], made)
  const expected = attempt(() => shown(oracle))
  if (!expected) return false
  expect(mine.log).toEqual(oracle.log)
  expect(shown(mine)).toBe(expected)
  return !mine.patches || hasCycle(mine.result) || comparePatches(mine, oracle, recipe)
}

/** The share of random cases that were compared in full. */
function agree(settings, form, both = libraries) {
  let [compared, tried] = [0, 0]
  const property = fc.property(states, recipes, (state, recipe) => {
    const [mine, oracle] = both.map(([, library]) => run(library, settings, state, recipe, form))
    tried++
    if (compare(mine, oracle, recipe)) compared++
  })
  fc.assert(property, options)
  return compared / tried
}

const SETTINGS = [
  {},
  { autoFreeze: false },
  { useStrictShallowCopy: true, useStrictIteration: true },
  { autoFreeze: false, useStrictShallowCopy: 'class_only' },
]

describe.each(Object.keys(FORMS))('%s does what it does in immer', (form) => {
  test.each(SETTINGS)('with %j', (settings) => {
    expect(agree(settings, FORMS[form])).toBeGreaterThan(0.9)
  })
})

test.each(Object.keys(FORMS))('with array methods enabled, %s does what it does in immer', (form) => {
  expect(agree({}, FORMS[form], optedIn)).toBeGreaterThan(0.9)
})
