import { optic } from '@refracto/closure'
import { copyWith } from '@refracto/core'
import { combine } from '@refracto/functions'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { checkLaws } from '../src/index.js'

const number = fc.integer({ min: -20, max: 20 })
const numbers = fc.array(number, { maxLength: 5 })
const counter = fc.record({ n: number, writes: number }, { noNullPrototype: true })
const check =
  (subject, source, focus = number) =>
  () =>
    checkLaws(subject, { source, focus, seed: 7 })

class Lossy {
  #n
  constructor(n) {
    this.#n = n
  }
  get n() {
    return this.#n
  }
  [copyWith](_, n) {
    return new Lossy(this.#n + n)
  }
}

describe('an unlawful optic is caught by name', () => {
  test.each([
    [
      'a lens that ignores writes',
      optic().lens(
        (s) => s.n,
        (s) => ({ ...s }),
      ),
      counter,
      'set-get',
    ],
    [
      'a lens that forgets the other fields',
      optic().lens(
        (s) => s.n,
        (_, n) => ({ n }),
      ),
      counter,
      'get-set',
    ],
    [
      'a lens that flips a sign with each write',
      optic().lens(
        (s) => s.n,
        (s, n) => ({ n, writes: -s.writes }),
      ),
      counter,
      'set-set',
    ],
    ['an iso that loses the sign', optic().iso(Math.abs, (n) => n), number, 'get-build'],
    [
      'an iso that cannot reach odd numbers',
      optic().iso(
        (n) => n * 2,
        (n) => Math.floor(n / 2),
      ),
      number,
      'build-get',
    ],
    [
      'a prism that builds something else',
      optic().prism(
        (n) => (n > 0 ? n : undefined),
        (n) => n + 1,
      ),
      number,
      'preview-build',
    ],
    [
      'a prism that misses what it builds',
      optic().prism(
        (n) => (n > 0 ? n : undefined),
        (n) => n,
      ),
      number,
      'build-preview',
    ],
    [
      'an optional that writes elsewhere',
      optic().optional(
        (s) => s[0],
        (s, n) => [...s, n],
      ),
      numbers,
      'set-preview',
    ],
    [
      'a traversal that reverses',
      optic().traversal(
        (s) => s,
        (_, all) => all.toReversed(),
      ),
      numbers,
      'composition',
    ],
    ['a setter that applies f twice', optic().setter((s, f) => f(f(s))), number, 'composition'],
    [
      'a class that miscopies its private field',
      optic().prop('n'),
      number.map((n) => new Lossy(n)),
      'set-get',
    ],
  ])('%s', (_, subject, source, law) => {
    expect(check(subject, source)).toThrow(`The law "${law}:`)
  })
})

test('a failure gives the shrunk counterexample and the seed, and the seed repeats it', () => {
  const clamped = check(
    optic().lens(
      (n) => n,
      (_, n) => Math.min(n, 10),
      'clamped',
    ),
    number,
  )
  expect(clamped).toThrow(
    /Expected 11\nbut got {2}10\nCounterexample: \{"source": 0, "a": 11, .*"<clamped>"\nSeed: 7$/,
  )
})

test('the stated conditions are allowed for', () => {
  const positive = (n) => n > 0
  expect(check(optic().when(positive), number)).not.toThrow()
  expect(check(optic().find(positive), numbers)).not.toThrow()
  expect(check(optic().each(positive), numbers)).not.toThrow()
  expect(
    check(
      optic()
        .when((s) => s.n > 0)
        .prop('n'),
      counter,
    ),
  ).not.toThrow()
  expect(check(optic().orElse(0), fc.option(number), fc.option(number))).not.toThrow()
  expect(
    check(
      optic().each(),
      numbers.map((members) => new Set(members)),
    ),
  ).not.toThrow()
})

test("built-in steps are lawful on fast-check's records, on optional fields and in groups", () => {
  const sparse = fc.record({ n: fc.option(number), m: number }, { requiredKeys: [] })
  expect(check(optic().pick('n'), counter, fc.record({ n: number }))).not.toThrow()
  expect(check(optic().prop('n'), sparse, fc.option(number, { nil: undefined }))).not.toThrow()
  expect(
    check(combine([optic().prop('n').orElse(0), optic().prop('m')]), sparse, fc.tuple(number, number)),
  ).not.toThrow()
})

test('conditions that never hold are a failure, not a pass', () => {
  expect(check(optic().orElse(0), fc.constant(null))).toThrow('could not be checked')
})

test('combined lenses are lawful', () => {
  expect(
    check(combine([optic().prop('n'), optic().prop('writes')]), counter, fc.tuple(number, number)),
  ).not.toThrow()
})

test('a run of no cases is refused', () => {
  expect(() => checkLaws(optic(), { source: number, focus: number, runs: 0 })).toThrow(RangeError)
})
