import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'
import { read, run, tell, update, write, zoom } from './index.js'

/** The actions in turn; the last one's value is the result. */
function* inTurn(...actions) {
  let value
  for (const action of actions) value = yield* action
  return value
}

function* andThen(action, next) {
  return yield* next(yield* action)
}

describe.each(engines)('on %s', (_, optic) => {
  const [inner, n] = [optic().prop('inner'), optic().prop('n')]
  const deep = inner.compose(n)

  test.each([
    ['write-write', (a, b) => [inTurn(write(deep, a), write(deep, b)), write(deep, b)]],
    [
      'write-read',
      (a) => [
        inTurn(write(deep, a), read(deep)),
        andThen(write(deep, a), () => read(optic().getter(() => a))),
      ],
    ],
    ['read-write', () => [andThen(read(deep), (value) => write(deep, value)), inTurn()]],
    ['read-read', () => [inTurn(read(deep), read(deep)), read(deep)]],
    [
      'update is read, then write',
      (a) => [update(deep, (old) => old + a), andThen(read(deep), (old) => write(deep, old + a))],
    ],
    ['telling nothing does nothing', () => [tell(), inTurn()]],
    ['tell-tell', (a, b) => [inTurn(tell(a), tell(b)), tell(a, b)]],
    ['tell and write commute', (a, b) => [inTurn(tell(a), write(deep, b)), inTurn(write(deep, b), tell(a))]],
    ['zoom by the identity', (a) => [zoom(optic(), write(deep, a)), write(deep, a)]],
    [
      'zoom composes',
      (a, b) => [
        zoom(inner, zoom(n, inTurn(tell(b), write(optic(), a), read(optic())))),
        inTurn(tell(b), write(deep, a), read(deep)),
      ],
    ],
  ])('law: %s', (_name, sides) => {
    const property = fc.property(fc.integer(), fc.integer(), fc.integer(), (start, a, b) => {
      const [left, right] = sides(a, b).map((action) => run(action, { inner: { n: start } }))
      expect(left).toEqual(right)
    })
    fc.assert(property, { seed: 1, numRuns: 20 })
  })

  test('a zoom that only reads builds nothing', () => {
    const state = {}
    expect(run(zoom(inner.orElse({ n: 1 }), read(n)), state)).toEqual({ value: 1, state: {}, log: [] })
    expect(run(zoom(inner.orElse({ n: 1 }), write(n, 1)), state).state).toEqual({ inner: { n: 1 } })
  })

  test("an action that throws leaves the caller's state, and its finally blocks run", () => {
    const [state, ran] = [{ inner: { n: 1 } }, []]
    function* guarded(name, action) {
      try {
        yield* action
      } finally {
        ran.push([name, yield* read(optic())])
      }
    }
    const failing = guarded('outer', zoom(inner, guarded('inner', inTurn(write(n, 2), read(n.prop('x'))))))
    expect(() => run(failing, state)).toThrow(expect.objectContaining({ code: 'wrong-shape' }))
    expect(ran).toEqual([
      ['inner', { n: 2 }],
      ['outer', { inner: { n: 2 } }],
    ])
    expect(state).toEqual({ inner: { n: 1 } })
  })

  test('an action can catch what a step throws', () => {
    const outcome = run(
      function* () {
        try {
          yield* zoom(n.prop('missing').prop('deeper'), tell('never'))
        } catch (error) {
          yield* tell(error.code)
        }
      },
      { n: {} },
    )
    expect(outcome.log).toEqual(['wrong-shape'])
  })
})

const [[, optic]] = engines

test('a generator runs once', () => {
  const action = inTurn(tell(1))
  run(action, 0)
  expect(() => run(action, 0)).toThrow('has been used')
  expect(() => zoom(optic(), action)).toThrow('has been used')
  const step = read(optic())
  expect(() => run(inTurn(step, step), 0)).toThrow('has been used')
})

test('what is no action is refused', () => {
  expect(() =>
    run(function* () {
      yield tell(1)
    }, 0),
  ).toThrow('Is a * missing?')
  expect(() =>
    run(async function* () {
      yield 1
    }, 0),
  ).toThrow('a synchronous generator')
  expect(() => run(() => [], 0)).toThrow('Expected an action')
})

test('a million steps in a row, and zooms 10,000 deep', () => {
  const { state, log } = run(function* () {
    for (let step = 0; step < 500_000; step++)
      yield* inTurn(
        update(optic(), (count) => count + 1),
        tell(step),
      )
  }, 0)
  expect([state, log.length]).toEqual([500_000, 500_000])
  function* descend(depth) {
    return depth ? yield* zoom(optic(), descend(depth - 1)) : yield* write(optic(), 'bottom')
  }
  expect(run(descend(10_000), 'top').state).toBe('bottom')
})
