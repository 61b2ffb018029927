import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { engines } from '../../../conformance/test/engines.js'
import { optic, path } from '../src/engines/closure.js'
import { compile, compilers } from './compile.js'
import { fitting, malformed, source, sourceType, unfitting } from './paths.js'

describe.each(engines)('at run time, on %s', (_, start) => {
  test.each(fitting)('%j', (text, kind, _type, foci) => {
    const parsed = path(start(), text)
    expect([parsed.kind, parsed.collect(source)]).toEqual([kind, foci])
    expect(parsed.modify(source, (focus) => focus)).toBe(source)
  })
})

test.each(malformed)('%j, then %j, is refused there', (before, after, expected) => {
  const message = expect.stringContaining(`\n  ${before}${after}\n  ${' '.repeat(before.length)}^`)
  expect(() => path(optic(), before + after)).toThrow(expect.objectContaining({ code: 'syntax', message }))
  expect(() => path(optic(), before + after)).toThrow(expected)
})

function isWellFormed(text) {
  try {
    path(optic(), text)
    return true
  } catch (error) {
    return error.code !== 'syntax'
  }
}

describe.each(compilers)('in TypeScript %s', (_, tsc) => {
  const prelude = [
    `import { optic, path, type Iso, type Lens, type Optic, type Optional, type Traversal } from 'refracto'`,
    `type Source = ${sourceType}`,
    `type Kinds = { iso: Iso<0, 0>; lens: Lens<0, 0>; optional: Optional<0, 0>; traversal: Traversal<0, 0> }`,
    `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false`,
    `type Types<O extends Kinds[keyof Kinds]> = O['~types']`,
    `declare const is: <Kind extends keyof Kinds, Focus>() => <A, T extends 'part' | 'may-miss' | 'many'>(o: Optic<Source, A, T>) => Same<A, Focus> | Same<T, Types<Kinds[Kind]>['traits']>`,
  ]
  const errorsOf = (lines) => {
    const { errors } = compile(tsc, [...prelude, ...lines])
    expect([...errors].filter(([line]) => line < prelude.length)).toEqual([])
    return lines.map((_line, index) => errors.get(prelude.length + index) ?? '')
  }
  const call = (text, type = 'Source') => `path(optic<${type}>(), ${JSON.stringify(text)})`

  test('a fitting path has its kind and its focus', () => {
    const lines = fitting.map(
      ([text, kind, type]) => `is<'${kind}', ${type}>()(${call(text)}) satisfies true`,
    )
    const [wrong, ...errors] = errorsOf([
      `is<'lens', number>()(${call('player.name')}) satisfies true`,
      ...lines,
    ])
    expect(wrong).not.toBe('')
    expect(errors.filter(Boolean)).toEqual([])
  })

  test('an unfitting path is an error that names the step, and what exists', () => {
    const errors = errorsOf(unfitting.map(([text]) => call(text)))
    for (const [index, [, ...mentions]] of unfitting.entries()) {
      for (const mention of mentions) expect(errors[index]).toContain(mention)
    }
  })

  test('a malformed path is an error', () => {
    for (const error of errorsOf(malformed.map(([before, after]) => call(before + after))))
      expect(error).toContain('Expected<"')
  })

  test('the two parsers agree on which random texts are well formed', () => {
    const token = fc.constantFrom(
      ...`a .b .as( ) ( .( , [ ] [1] [2..10] 0 -1 12 .. * ? . ' 'k' \\ = true [0, $`.split(' '),
      ' ',
      '.as(k=1)',
      '(a,b)',
    )
    const random = fc.array(token, { minLength: 1, maxLength: 6 }).map((tokens) => tokens.join(''))
    const texts = [
      ...fc.sample(random, { seed: 1, numRuns: 400 }),
      ...fc.sample(random.filter(isWellFormed), { seed: 2, numRuns: 200 }),
    ]
    const errors = errorsOf(texts.map((text) => call(text, 'any')))
    const disagreements = texts.filter(
      (text, index) => !/\[ *\$ *]/.test(text) && errors[index].includes('Expected<"') === isWellFormed(text),
    )
    expect(disagreements).toEqual([])
  })
})
