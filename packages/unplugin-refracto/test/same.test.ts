// Compiling changes nothing but speed: not results, sharing, freezing, errors or the order of effects.

import fc from 'fast-check'
import * as refracto from 'refracto'
import * as compiled from 'refracto/compiled'
import * as draft from 'refracto/draft'
import * as immer from 'refracto/immer'
import * as jit from 'refracto/jit'
import { afterEach, expect, test, vi } from 'vitest'
import { toRaw } from 'vue'
import { PROGRAMS } from './programs.js'
import { REDUCERS } from './reducers.js'
import { compileText, compileTree, load } from './run.js'
import { SOURCES } from './sources.js'

const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) }

afterEach(() => immer.setAutoFreeze(true))

/** Objects are numbered as they are first met, so what is rendered later shows what it shares with what came before. */
function renderer() {
  const numbers = new Map()
  return function render(given, open = []) {
    if (typeof given === 'function') return 'function'
    if (typeof given !== 'object' || given === null)
      return Object.is(given, -0) ? '-0' : `${typeof given} ${String(given)}`
    // As in immer, a draft that is put into an unmarked instance stays there, revoked.
    if (draft.isDraft(given)) return 'a draft'
    const value = toRaw(given)
    if (!numbers.has(value)) numbers.set(value, numbers.size)
    if (open.includes(value)) return `#${numbers.get(value)}`
    const pairs = value instanceof Map ? [...value] : Reflect.ownKeys(value).map((key) => [key, value[key]])
    const contents = pairs.map(([key, held]) => `${String(key)}: ${render(held, [...open, value])}`)
    const sort = Object.getPrototypeOf(value)?.constructor.name
    return `#${numbers.get(value)} ${Object.isFrozen(value) ? 'frozen ' : ''}${sort} { ${contents.join(', ')} }`
  }
}

/** Values that give something else each time that they are read. */
function effectfulValues(log) {
  const next = () => log(values.count++ % 3)
  const values = {
    count: 0,
    counted: Object.create({ valueOf: next, toString: next }),
    spread: Object.defineProperty({}, 'id', { get: next, enumerable: true }),
    trapped: new Proxy({ next: 0 }, { get: next }),
    ticks: {
      get next() {
        return next()
      },
      get fails() {
        throw new RangeError(`at ${next()}`)
      },
      get produced() {
        return Object.isFrozen(immer.produce({ n: -1 }, (d) => void (d.n = next())))
      },
    },
  }
  return values
}

/** An engine's own errors quote the text that failed, which compiling changes. */
async function outcomeOf(program, makeSource) {
  const [render, effects] = [renderer(), []]
  const [source, shared] = [makeSource(), { id: 2, n: 5, cells: [] }]
  render([source, shared])
  const log = (value) => (effects.push(typeof value === 'object' ? 'an object' : render(value)), value)
  // Code that the compiler cannot see, and that must be given Proxies.
  const look = (value, depth = 2) => {
    const isObject = typeof value === 'object' && value !== null
    effects.push(isObject ? `${draft.isDraft(value)} ${Object.keys(value).join()}` : render(value))
    if (isObject && depth) for (const held of Object.values(value)) look(held, depth - 1)
    return value
  }
  const root = refracto.optic()
  const outside = {
    action: { at: 2 },
    fail: () => expect.unreachable('a callback failed'),
    imported: { root },
    inner: root.defined(),
    isEven: (row) => log(row?.id) % 2 === 0,
    log,
    look,
    pass: (value) => value,
    name: 'y',
    notAnOptic: 5,
    odd: '__proto__',
    one: 1,
    root,
    shared,
  }
  const modules = {
    outside,
    effects: effectfulValues(log),
    refracto,
    'refracto/jit': jit,
    'refracto/draft': draft,
    'refracto/immer': immer,
    'refracto/compiled': compiled,
  }
  let ending
  try {
    ending = render((await program(modules).run(source))[0])
  } catch (error) {
    ending = `${error.name} ${error.code}: ${/is not (a func|itera)|destructure/.test(error.message) ? '' : error.message}`
  }
  return { ending, effects, afterwards: render([source, shared]) }
}

test.each([
  ['chains', 0.7],
  ['paths', 0.7],
  ['factories', 0.5],
  ['recipes', 1],
  ['assignments', 1],
  ['reducers', 1],
])('%s do the same compiled, and at least %d of them compile', async (sort, share) => {
  let [programs, compiledOnes] = [0, 0]
  const property = fc.asyncProperty(
    PROGRAMS[sort] ?? REDUCERS,
    fc.boolean(),
    fc.boolean(),
    async (text, byBabel, freezes) => {
      const { code, findings } = (byBabel ? compileTree : compileText)(text)
      expect(findings.map(({ reason }) => reason).join()).not.toContain('the compiler failed')
      programs++
      if (findings.length && findings.every((finding) => finding.compiled)) compiledOnes++
      if (!code.includes('refracto/compiled')) return
      const [before, after] = [load(text), load(code)]
      for (const [name, makeSource] of Object.entries(SOURCES)) {
        // Vue's proxies throw once their objects are frozen, compiled or not.
        immer.setAutoFreeze(freezes && name !== 'reactive')
        const expected = await outcomeOf(before, makeSource)
        expect({ name, ...(await outcomeOf(after, makeSource)) }).toEqual({ name, ...expected })
      }
    },
  )
  await fc.assert(property, options)
  expect(compiledOnes / programs).toBeGreaterThanOrEqual(share)
})

test.each([
  "optic().prop('rows').at(-1).prop('cells').each().prop('n').modify(source, add(1))",
  "optic().prop('byKey').entry('z').orElse({}).prop('n').set(1)(source)",
  "optic().prop('rows').find((row) => row.id > 1).variant('id', 2).when(Boolean).remove(source)",
  "path(root, 'rows[id=$].cells*.n', 2).collect(source)",
  "path(root, 'user?.absent').preview(source)",
  "row(2).prop('n').set(source, 1)",
  'produce(source, (d) => { d.rows[1].n += source.user.n })',
  'produce(source, (d) => { d.byKey.z = { id: source.user.id } })',
])('on plain data, the library does none of the work of %s', (expression) => {
  const text = `import { add, optic, path } from 'refracto'
import { produce } from 'refracto/immer'
import { root } from 'outside'
const row = (id) => path(root, 'rows[id=$]', id)
export const run = (source) => ${expression}`
  const [path, produce, resume] = [refracto.path, immer.produce, compiled.resume].map((each) =>
    vi.fn<typeof each>(each),
  )
  const prop = vi.spyOn(Object.getPrototypeOf(refracto.optic()), 'prop')
  const modules = {
    outside: { root: refracto.optic() },
    refracto: { ...refracto, path },
    'refracto/immer': { produce },
    'refracto/compiled': { ...compiled, resume },
  }
  const result = load(compileText(text).code)(modules).run(SOURCES.plain())
  expect([path, produce, resume, prop].map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0, 0])
  prop.mockRestore()
  expect(result).toEqual(load(text)(modules).run(SOURCES.plain()))
})
