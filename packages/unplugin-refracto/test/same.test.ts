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
import { compileText, compileTree, load } from './run.js'
import { SOURCES } from './sources.js'

const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 250) }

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

async function outcomeOf(program, makeSource) {
  const [render, effects] = [renderer(), []]
  const [source, shared] = [makeSource(), { id: 2, n: 5, cells: [] }]
  render([source, shared])
  const log = (value) => (effects.push(typeof value === 'object' ? 'an object' : render(value)), value)
  const root = refracto.optic()
  const outside = {
    action: { at: 2 },
    fail: () => expect.unreachable('a callback failed'),
    imported: { root },
    inner: root.defined(),
    isEven: (row) => log(row?.id) % 2 === 0,
    log,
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
    ending = `${error.name} ${error.code}: ${error.message}`
  }
  return { ending, effects, afterwards: render([source, shared]) }
}

test.each([
  ['chains', 0.7],
  ['paths', 0.7],
  ['recipes', 0.6],
])('%s do the same compiled, and at least %d of them compile', async (sort, share) => {
  let [programs, compiledOnes] = [0, 0]
  const property = fc.asyncProperty(
    PROGRAMS[sort],
    fc.boolean(),
    fc.boolean(),
    async (text, byBabel, freezes) => {
      const { code, findings } = (byBabel ? compileTree : compileText)(text)
      expect(findings).toHaveLength(1)
      expect(findings[0].reason ?? '').not.toContain('the compiler failed')
      programs++
      if (!findings[0].compiled) return
      compiledOnes++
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
  'produce(source, (d) => { const row = d.rows.find((each) => each.id === 2); if (row) row.n++ })',
  'produce(source, (d) => { d.open ??= []; d.open.push(d.rows.length); delete d.byKey.x })',
  'produce(source, (d) => { d.rows.find((each) => each.id === source.user.id).n += source.user.n })',
])('on plain data, the library does none of the work of %s', (expression) => {
  const text = `import { add, optic, path } from 'refracto'
import { produce } from 'refracto/immer'
import { root } from 'outside'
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
