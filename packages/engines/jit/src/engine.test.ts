import { checkEngine } from '@refracto/conformance'
import { add, batch } from '@refracto/functions'
import { afterEach, expect, test, vi } from 'vitest'
import { createJit, generatedCode } from './index.js'

/** Records the text of every function that is compiled. `refuse` may throw in its place. */
function watchCompiler(refuse = (_texts) => {}) {
  const texts = []
  const construct = (target, given) => {
    texts.push(given.at(-1))
    refuse(texts)
    return Reflect.construct(target, given)
  }
  vi.stubGlobal('Function', new Proxy(Function, { construct }))
  return texts
}

afterEach(() => void vi.unstubAllGlobals())

const repeat = (times, f) => Array.from({ length: times }, (_, index) => f(index))

/** The names of the generated functions on the stack. */
const generatedCallers = () =>
  [...new Error('here').stack.matchAll(/at (?:\w+\.)?(\w+) .*\(eval at/g)].map(([, name]) => name)

test('the whole conformance suite runs compiled code, and all of that code compiles', () => {
  const texts = watchCompiler()
  const optic = createJit(0)
  checkEngine(optic, { seed: 2, runs: 40 })
  for (const name of ['modify', 'set', 'first', 'collect', 'batch']) {
    expect(texts.filter((text) => text.includes(`function ${name}(`)).length).toBeGreaterThan(20)
  }
  // One failure would have turned the compiler off for good.
  expect(optic().prop('last').modify({}, generatedCallers)).toEqual({ last: ['modify'] })
})

test('an optic runs as closures until it has been used enough, and compiled from then on', () => {
  const texts = watchCompiler()
  const { modify } = createJit(6)().prop('a').each().when(Boolean)
  expect(repeat(5, () => modify({ a: [1] }, generatedCallers).a[0])).toEqual([
    [],
    [],
    [],
    ['modify'],
    ['modify'],
  ])
  expect(texts).toHaveLength(1)
})

test('one call through many foci is use enough', () => {
  const { modify } = createJit(6)().each()
  expect(repeat(2, () => modify(Array(9).fill(0), generatedCallers)[0])).toEqual([[], ['modify']])
})

test('optics built inline share the code of their shape, and keep their own keys and functions', () => {
  const texts = watchCompiler()
  const optic = createJit(3)
  const results = repeat(20, (n) =>
    optic()
      .entry(`k${n}`)
      .orElse([n])
      .find((m) => m === n)
      .modify({}, add(1)),
  )
  expect(results).toEqual(repeat(20, (n) => ({ [`k${n}`]: [n + 1] })))
  expect(texts).toHaveLength(1)
})

test('a batch built inline reuses its code, with new values', () => {
  const texts = watchCompiler()
  const optic = createJit(0)
  const results = repeat(20, (n) =>
    batch(optic().prop('a').set(n), optic().prop('b').at(0).modify(add(n)))({ a: 0, b: [1] }),
  )
  expect(results).toEqual(repeat(20, (n) => ({ a: n, b: [n + 1] })))
  expect(texts.filter((text) => text.includes('function batch('))).toHaveLength(1)
})

test('a batch copies each shared parent once', () => {
  // Copies of copies cannot be seen from outside, so this counts the copying code as it runs.
  let copies = 0
  const count = (text) => text.replaceAll(/\{ \.\.\.\w+ \}|\w+\.slice\(\)/g, '(globalThis.copied(), $&)')
  vi.stubGlobal('copied', () => copies++)
  vi.stubGlobal(
    'Function',
    new Proxy(Function, { construct: (target, given) => Reflect.construct(target, given.map(count)) }),
  )
  const optic = createJit(0)
  const user = (index) => optic().prop('users').at(index)
  const update = batch(
    user(0).prop('a').set(1),
    optic().prop('n').modify(add(1)),
    user(-2).prop('b').modify(add(2)),
    user(1).prop('a').set(3),
  )
  expect(update({ n: 0, users: [{ a: 0, b: 0 }, { a: 0 }] })).toEqual({
    n: 1,
    users: [{ a: 1, b: 2 }, { a: 3 }],
  })
  expect(copies).toBe(['root', 'users', 'users[0]', 'users[1]'].length)
})

test("the steps after a record's or a Map's values are compiled too", () => {
  const texts = watchCompiler()
  const { set } = createJit(0)().each().prop('a')
  expect(set({ k: { a: 1 }, l: { a: 2 } }, 3)).toEqual({ k: { a: 3 }, l: { a: 3 } })
  expect(texts).toEqual([expect.stringContaining('v1.a'), expect.stringContaining('v0.a')])
})

test.each([0, 1])(
  'where evaluation is refused, after %i functions, it falls back and never asks again',
  (allowed) => {
    const texts = watchCompiler((all) => {
      if (all.length > allowed) throw new EvalError('refused')
    })
    const optic = createJit(0)
    expect(
      repeat(9, (n) =>
        optic()
          .prop(`k${n % 3}`)
          .set({}, n),
      ),
    ).toEqual(repeat(9, (n) => ({ [`k${n % 3}`]: n })))
    expect(texts).toHaveLength(allowed + 1)
  },
)

test('a flood of keys, each used often, compiles only so many functions', () => {
  const texts = watchCompiler()
  const optic = createJit(4)
  for (let key = 0; key < 20_000; key++) repeat(4, () => optic().prop(`k${key}`).get({}))
  expect(texts.length).toBeLessThanOrEqual(1024)
})

test('nothing but a plain identifier reaches the code', () => {
  const texts = watchCompiler()
  const optic = createJit(0)
  const text = 'x;globalThis.hostile=1//'
  const id = (value) => value
  const hostile = optic()
    .prop(text)
    .variant(text, text)
    .lens(id, (_, value) => value, text)
    .at(text)
  expect(hostile.set({ [text]: { [text]: text } }, 1)).toEqual({ [text]: { [text]: 1 } })
  expect(texts).toEqual([expect.not.stringContaining('hostile')])
})

test('generatedCode is the text that modify runs', () => {
  const texts = watchCompiler()
  const health = createJit(0)().prop('enemies').each().prop('health')
  const code = generatedCode(health)
  expect(texts).toEqual([])
  health.modify({ enemies: [] }, add(1))
  expect(texts).toEqual([expect.stringContaining(code.replaceAll(/^ +/gm, ''))])
  expect(() => generatedCode(health.getter(String))).toThrow(expect.objectContaining({ code: 'wrong-kind' }))
})
