import { describe, expect, test } from 'vitest'
import { draft, produce } from '../index.js'

const uncopyable = expect.objectContaining({ code: 'uncopyable' })

const extend = (list) => list.push('again')

class Counter {
  count = 0
  delegates() {
    this.count++
  }
}

const withSecrets = (Base) =>
  class extends Base {
    #zone = 'UTC'
    #log = ['made']
    #count = 0
    #counter = new Counter()
    #lists = [[]]
    zone() {
      return this.#zone
    }
    get upper() {
      return this.#zone.toUpperCase()
    }
    label(prefix) {
      const { length } = this.#log
      let text = prefix
      for (let index = 0; index < length; index++) text += this.zone()
      return text
    }
    isBeside(other) {
      return other.#zone === this.#zone
    }
    log() {
      return this.#log
    }
    secrets() {
      return JSON.stringify([this.#zone, this.#log, this.#count, this.#counter, this.#lists])
    }
    printed() {
      return `Zone(${this.#zone}) `.concat(
        'log(',
        ...this.#log.map((entry) => entry.slice(0, Math.max(1, 2))),
      )
    }
    delegates() {
      this.#counter.delegates()
    }
    lendsToAFunction() {
      extend(this.#log)
    }
    lendsToACallback() {
      this.#lists.forEach(extend)
    }
    lendsByCall() {
      extend.call(undefined, this.#log)
    }
    lendsToAnExpression() {
      ;[extend][0](this.#log)
    }
    assigns() {
      this.#zone = 'CET'
    }
    adds() {
      this.#count += 1
    }
    counts() {
      return ++this.#count
    }
    pushes() {
      this.#log.push('again')
    }
    overwrites() {
      this.#log[0] = 'again'
    }
    destructures() {
      ;[this.#zone] = ['CET']
    }
    callsAWriter() {
      return this.#zone && this.counts()
    }
    callsPrivately() {
      return this.#bump()
    }
    #bump() {
      return this.#count++
    }
  }

describe.each([
  ['Date', () => new (withSecrets(Date))(0)],
  ['URL', () => new (withSecrets(URL))('https://example.com')],
  ['RegExp', () => new (withSecrets(RegExp))('a')],
  ['Error', () => new (withSecrets(Error))('no')],
  ['Uint8Array', () => new (withSecrets(Uint8Array))(2)],
  ['Map', () => new (withSecrets(Map))()],
  ['Set', () => new (withSecrets(Set))()],
  ['Array', () => new (withSecrets(Array))()],
  ['Object', () => new (withSecrets(Object))()],
])('a subclass of %s with #private fields', (_, make) => {
  test('gives the result of a member that only reads', () => {
    const value = make()
    expect(
      produce({ value }, (d) => [
        d.value.zone(),
        d.value.upper,
        d.value.label('in '),
        d.value.isBeside(d.value),
        d.value.printed(),
      ]),
    ).toEqual(['UTC', 'UTC', 'in UTC', true, 'Zone(UTC) log(ma'])
  })

  test.each([
    'assigns',
    'adds',
    'counts',
    'pushes',
    'overwrites',
    'destructures',
    'callsAWriter',
    'callsPrivately',
    'delegates',
    'lendsToAFunction',
    'lendsToACallback',
    'lendsByCall',
    'lendsToAnExpression',
  ])('refuses a method that %s', (name) => {
    const value = make()
    expect(() => draft((d) => d.value[name]())({ value })).toThrow(uncopyable)
    expect(value.secrets()).toBe(make().secrets())
  })

  test('refuses a change to what a reader gives', () => {
    const value = make()
    expect(() => draft((d) => d.value.log().push('again'))({ value })).toThrow(uncopyable)
    expect(value.log()).toEqual(['made'])
  })
})

test("a reader may call its platform's methods, but not once the draft has changed", () => {
  class Zoned extends Date {
    #zone = 'UTC'
    toISOString() {
      return `${super.toISOString()}[${this.#zone}]`
    }
    reset() {
      return this.setTime(5) && this.#zone
    }
  }
  const when = new Zoned(0)
  expect(produce({ when }, (d) => d.when.toISOString())).toBe('1970-01-01T00:00:00.000Z[UTC]')
  expect(() => draft((d) => d.when.setTime(1) && d.when.toISOString())({ when })).toThrow(uncopyable)
  expect(() => draft((d) => d.when.reset())({ when })).toThrow(uncopyable)
  expect(when.getTime()).toBe(0)
})
