import { afterEach, describe, expect, test, vi } from 'vitest'

/** The module as it loads in a JavaScript engine whose errors have this field. */
async function loadedWhereErrorsHave(field) {
  vi.resetModules()
  Reflect.set(Error.prototype, field, 1)
  try {
    return await import('./spread.js')
  } finally {
    Reflect.deleteProperty(Error.prototype, field)
    // Under Stryker, test files share their modules.
    vi.resetModules()
  }
}

afterEach(() => vi.restoreAllMocks())

describe.each([
  ['V8', 'neither', { assigns: false, shapes: 2 }],
  ['Firefox', 'lineNumber', { assigns: true, shapes: 0 }],
  ['Safari', 'line', { assigns: false, shapes: 1 }],
])('in %s', (_, field, { assigns, shapes }) => {
  test('a plain object is copied as spread copies it, and no other is', async () => {
    const { copyByShape } = await loadedWhereErrorsHave(field)
    const sources = [{ b: 1, a: 2, [Symbol.match]: 3 }, JSON.parse('{"__proto__":{"x":1},"a":1}')]
    for (const source of sources) {
      const copy = copyByShape(source, 'a')
      expect(copy).not.toBe(source)
      expect(Object.getPrototypeOf(copy)).toBe(Object.prototype)
      expect(Reflect.ownKeys(copy).map((key) => [key, copy[key]])).toEqual(
        Reflect.ownKeys(source).map((key) => [key, source[key]]),
      )
    }
    expect([new Date(), Object.create({})].map((other) => copyByShape(other, 'a'))).toEqual([false, false])
  })

  test('a name that Object.prototype has as read-only is copied too', async () => {
    const { copyByShape } = await loadedWhereErrorsHave(field)
    // oxlint-disable-next-line no-extend-native -- as hardened realms do
    Object.defineProperty(Object.prototype, 'locked', { value: 0, configurable: true })
    try {
      expect(Object.entries(copyByShape({ locked: 1 }, 'a'))).toEqual([['locked', 1]])
    } finally {
      Reflect.deleteProperty(Object.prototype, 'locked')
    }
  })

  test('the way that suits it is taken', async () => {
    const { copyByShape, suitsSpread } = await loadedWhereErrorsHave(field)
    const [seen, assign] = [new Set(), vi.spyOn(Object, 'assign')]
    for (const source of [{ a: 1 }, { a: 1, b: 2 }]) copyByShape(source, 'a', seen)
    expect([assign.mock.calls.length > 0, seen.size, suitsSpread(seen)]).toEqual([assigns, shapes, !assigns])
  })
})
