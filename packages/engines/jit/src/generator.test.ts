import { identifier, ifElse, indented, js, NOTHING, statements } from '@refracto/codegen'
import { AtStep, defineTemplateEngine, EACH, OPERATIONS, PropStep } from '@refracto/core'
import { batch } from '@refracto/functions'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { Compiler } from './compiler.js'
import { createJit, generatedCode } from './index.js'
import { Ownership } from './ownership.js'
import { batchSource, operationSource } from './programs.js'
import { Scope } from './scope.js'

afterEach(() => void vi.unstubAllGlobals())

const optic = defineTemplateEngine({ name: 'steps only' })
const unused = () => () => {}
const codeOf = ({ template }, name) =>
  String(operationSource({ steps: template.stepsFor(name) }, OPERATIONS[name], unused).code)

describe('code', () => {
  test('takes code, numbers and lists of statements, and no text', () => {
    expect(String(js`f(${js`a`}, ${1})\n${[js`b`, NOTHING, js`c`]}`)).toBe('f(a, 1)\nb\nc')
    for (const text of ['a', ['a'], undefined, { toString: () => 'a' }]) {
      expect(() => js`${text}`).toThrow('Only code and numbers')
    }
  })

  test('comes from text only as an ASCII identifier', () => {
    expect(['a', '$_1', 'class'].map((text) => String(identifier(text)))).toEqual(['a', '$_1', 'class'])
    for (const text of ['', '1a', 'a.b', 'a\n', 'é', '\u017F', 'a;b', 0])
      expect(identifier(text)).toBeUndefined()
  })

  test('is indented by its blocks', () => {
    expect(indented(ifElse(js`a`, statements(js`b`, js`c`), js`d`))).toBe(
      'if (a) {\n  b\n  c\n} else {\n  d\n}',
    )
  })
})

describe('a scope', () => {
  test('never gives a name twice', () => {
    const scope = new Scope()
    expect([scope.name('v'), scope.outside('v', 1), scope.atStart('v', js`0`)].join()).toBe('v0,v1,v2')
    expect(() => scope.name('v1')).toThrow(TypeError)
  })

  test('has one name for each outside value', () => {
    const [scope, value] = [new Scope(), {}]
    expect([value, {}, value].map((each) => scope.outside('x', each)).join()).toBe('x0,x1,x0')
  })
})

describe('ownership', () => {
  const [a, b] = ['a', 'b'].map((key) => new PropStep(key))
  const chains = [
    [a, a, b],
    [a, a, a],
    [b, new AtStep(0), a],
    [b, EACH, b],
    [a, b, a],
  ].map((steps) => ({ steps }))
  const ownership = new Ownership(new Scope(), chains)
  const variablesAt = (...places) => places.map((place) => `${ownership.variableAt(place)} = null`).join('\n')

  test('has a variable only for a place that several chains pass', () => {
    const places = [[], ['a'], ['a', 'a'], ['b', undefined], ['a', 'b']]
    expect(places.map((place) => !!ownership.variableAt(place))).toEqual([true, true, true, true, false])
  })

  test.each([
    [['a'], [['a'], ['a', 'a']]],
    [['b', 'x'], [['b', undefined]]],
    [
      [undefined, 'a'],
      [
        ['a', 'a'],
        ['b', undefined],
      ],
    ],
    [['a', 'b'], []],
    [['a', 'a', 'a'], []],
  ])('seeing %j releases %j', (seen, released) => {
    expect(String(ownership.release(seen))).toBe(variablesAt(...released))
  })
})

describe('emitters', () => {
  test.each([
    ['prop', optic().prop('name'), 'v0.name'],
    ['at', optic().at(1), 'v0.slice()'],
    ['entry', optic().entry('k'), '{ ...v0 }'],
    ['each', optic().each(Boolean), 'test0(old0, i0)'],
    ['find', optic().find(Boolean), 'if (test0(old0)) break'],
    ['defined', optic().defined(), 'v0 != null'],
    ['orElse', optic().orElse(1), 'v0 ??= fallback0'],
    ['when', optic().when(Boolean), 'test0(v0)'],
    ['variant', optic().variant('kind', 1), 'v0[key0] === tag0'],
  ])('%s is in line', (_, chain, code) => {
    expect(codeOf(chain, 'modify')).toContain(code)
  })

  test('a read copies nothing, and removing supplies nothing', () => {
    const chain = optic().prop('a').orElse({}).each().at(0).find(Boolean)
    expect(codeOf(chain, 'collect')).not.toMatch(/\.\.\.|slice\(\)/)
    expect([codeOf(chain, 'set').includes('??='), codeOf(chain, 'remove').includes('??=')]).toEqual([
      true,
      false,
    ])
  })

  test('a step that has met many shapes copies by shape', () => {
    const ids = createJit(Infinity)().each().prop('id')
    expect(generatedCode(ids)).toContain('{ ...v1 }')
    ids.set(
      Array.from({ length: 9 }, (_, length) => ({ id: 0, ['k'.repeat(length)]: 0 })),
      1,
    )
    expect(generatedCode(ids)).toContain('copyByShape0(v1')
  })

  test.each([
    ['guard', { read: (source) => source ?? 7 }, null, 8],
    ['part', { read: (source) => source / 2, write: (_, part) => part * 2 }, 6, 8],
    ['parts', { map: (source, f) => source.map((part) => f(part)) }, [1], [2]],
  ])('a new step of the form %s needs none', (form, methods, source, expected) => {
    const chain = createJit(0)().withStep({ name: 'new', form, traits: 1, ...methods })
    expect(chain.modify(source, (n) => n + 1)).toEqual(expected)
  })
})

describe('the compiler', () => {
  const compile = (compiler, code) => compiler.compile({ code, scope: new Scope() })

  test('makes strict code', () => {
    expect(() => compile(new Compiler(0), js`(frozen) => { frozen.a = 1 }`)(Object.freeze({}))).toThrow(
      TypeError,
    )
  })

  test('does not take its own mistake for a refusal', () => {
    const compiler = new Compiler(0)
    expect(() => compile(compiler, js`function (`)).toThrow(SyntaxError)
    expect(compiler.isDue(1)).toBe(true)
  })

  test('takes a SyntaxError for a refusal where nothing at all can be parsed', () => {
    const compiler = new Compiler(0)
    vi.stubGlobal('Function', function () {
      throw new SyntaxError('no parser')
    })
    expect([compile(compiler, js`1`), compiler.isDue(1)]).toEqual([undefined, false])
  })
})

test("a batch's code grows in step with its updates and their depth", () => {
  const lengthOf = (depth) => {
    let length = 0
    const construct = (target, given) => (length += given.at(-1).length) && Reflect.construct(target, given)
    vi.stubGlobal('Function', new Proxy(Function, { construct }))
    const jit = createJit(0)
    const way = (n) =>
      Array.from({ length: depth }).reduce((outer) => outer.entry(n).orElse({}).when(Boolean), jit())
    batch(...Array.from({ length: 32 }, (_, n) => way(n).prop(`k${n}`).set(n)))({})
    vi.unstubAllGlobals()
    return length
  }
  expect(lengthOf(80) / lengthOf(10)).toBeLessThan(9)
})

test('a batch names its writes by position, and keeps none', () => {
  const writes = ['a', 'b'].map((key) => ({ template: optic().at(key).template, operation: OPERATIONS.set }))
  const { scope } = batchSource(writes, unused)
  expect([...scope.outsideValues.keys()].filter((value) => typeof value !== 'function')).toEqual([])
})
