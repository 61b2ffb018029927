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

/** Made from text, so that no tool strips its comments. */
const cartWith = (method) =>
  // oxlint-disable-next-line typescript/no-implied-eval -- the classes are the test's own
  new (new Function(
    'Logger',
    `return class Cart {
      #log = new Logger(); #rows = [{ n: 2 }, { n: 1 }]; #zähler = 0; #name = 'a-b'; #byId = new Map([[1, 'x']])
      constructor(count = 0) { this.#zähler = count }
      get secrets() { return JSON.stringify([this.#log, this.#rows, this.#zähler]) }
      get spent() { return this.#zähler++ }
      ${method}
    }`,
  )(
    class Logger {
      lines = []
      log(line) {
        this.lines.push(line)
      }
    },
  ))()

test.each([
  'run(x) { this.#log.log(x) }',
  'run() { this.#zähler += 1 }',
  'run() { this.#zähler >>>= 1 }',
  'run() { this /* . */ .#rows\n.pop() }',
  'run() { const rows = this.#rows; rows.push(1) }',
  'run() { const [row] = this.#rows; row.n++ }',
  'run() { const rows = [...this.#rows]; rows[0].n = 5 }',
  'run() { let rows = []; rows = this.#rows; rows.pop() }',
  'run() { const rows = []; this.#rows.forEach((rows) => (rows.n = 1)) }',
  'run() { { const rows = [] } for (const rows of [this.#rows]) rows.pop() }',
  'run() { for (this.#zähler of [1]); }',
  'run() { ({ a: this.#zähler } = { a: 1 }) }',
  'run() { return `${this.#rows.pop()}` }',
  'run() { return this.#rows.push`a` }',
  'run() { return this.#rows["pop"]() }',
  'run() { return this.#rows.pop?.() }',
  'run() { delete this.#rows[0] }',
  'run() { Object.assign(this.#rows, [1]) }',
  'run() { return this.#rows.sort((a, b) => a.n - b.n) }',
  'run() { return Array.from(this.#rows, Object.freeze) }',
  'run() { return new Logger(this.#rows) }',
  'run() { this.#name; const { spent } = this }',
  'run() { return this.#name + this["spent"] }',
  'run(x, a = this.#rows.pop()) {}',
  'run() { return this.#name.return / this.#zähler++ / 2 }',
  'run() { return 4 / this.#zähler++ / 2 }',
  'run() { return "//" + this.#zähler++ }',
])('%s is refused', (method) => {
  const cart = cartWith(method)
  expect(() => draft((d) => d.cart.run(1))({ cart })).toThrow(uncopyable)
  expect(cart.secrets).toBe(cartWith(method).secrets)
})

test.each([
  'run() { /* never delete this.#rows.pop() */ return this.#zähler // a = delete\n }',
  'run() { return "delete x.y = 1" + this.#name.replace(/[-/](b)/g, "+") }',
  'run() { return /-+/.test(this.#name) }',
  'run() { let sum = 0; for (const { n } of this.#rows) sum += n; return sum }',
  'run() { let i = 0; do i++; while (i < this.#rows.length); while (i > 0.5) --i; return i }',
  'run() { const out = []; for (let i = 0; i < 2; i += 1) out.push(this.#rows[i]?.n); return out.join() }',
  'run() { const seen = {}; for (const key in this.#rows) seen[key] = true; return Object.keys(seen).length }',
  'run() { return [...this.#rows].sort((a, b) => a.n - b.n)[0].n }',
  'run() { return this.#rows.filter(Boolean).reduce((sum, row) => { return sum + Math.log(row.n) }, 0) }',
  'run(x) { switch (x) { case 0: break; default: if (!x) return; else return this.#byId.get(x) ?? null } }',
  'run(x) { try { if (x < 0) throw new Logger(`no ${x}`) } catch (error) { return } finally {} return this.#name }',
  'run(x) { return `a${x > 0 ? `b${{ [x]: this.#name }[1]}` : ""}` + /a/.test(this.#name) }',
  'run() { return typeof new Cart(this.#zähler + 1) + JSON.stringify(this.#rows, null, 2) }',
])('%s is run', (method) => {
  const cart = cartWith(method)
  expect(produce({ cart }, (d) => [d.cart.run(1)])).toEqual([cart.run(1)])
})

test.each(['*run() { yield* this.#rows }', 'run() { return this.#rows.values() }'])(
  'what %s yields can be read, and not changed',
  (method) => {
    const cart = cartWith(method)
    expect(produce({ cart }, (d) => [...d.cart.run()].map(({ n }) => n))).toEqual([2, 1])
    expect(() => draft((d) => [...d.cart.run()][0].n++)({ cart })).toThrow(uncopyable)
    expect(cart.secrets).toBe(cartWith(method).secrets)
  },
)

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
