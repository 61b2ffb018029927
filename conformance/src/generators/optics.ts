import type { Iso, OpticFunction } from '@refracto/core'
import fc from 'fast-check'
import { elements, sortOf } from '../model/containers.js'
import { type Call, foci } from '../model/model.js'
import { render } from '../render.js'
import { KEYS } from './data.js'

/** An optic of any kind, typed as the kind that has every operation. Those it lacks throw. */
export type UntypedOptic = Iso<unknown, unknown>

// Every function here is pure and takes any value, since any value may be written.
const isObject = (value: unknown): boolean => typeof value === 'object'
const isOdd = (value: unknown): boolean => typeof value === 'number' && value % 2 === 1
const hasOddContent = (value: unknown): boolean => render(value).length % 2 === 1
const isNotFirst = (_: unknown, key: unknown): boolean => key !== 0 && key !== 'a'
const box = (boxed: unknown): unknown => ({ boxed })
const unbox = (value: unknown): unknown => (value instanceof Object ? Reflect.get(value, 'boxed') : value)
const itself = (value: unknown): unknown => value
const asText = (value: unknown): unknown => (typeof value === 'number' ? String(value) : undefined)
const head = (value: unknown): unknown => (Array.isArray(value) ? value[0] : undefined)
const pairUp = (source: unknown, value: unknown): unknown => [value, source]
const twice = (value: unknown): unknown[] => [value, value]
const mapArray = (value: unknown, f: (part: unknown) => unknown): unknown =>
  Array.isArray(value) ? Array.from(value, (part) => f(part)) : value

const TOTAL: readonly Call[] = [
  ['defined'],
  ['defined'],
  ['orElse', { a: 1 }],
  ['orElse', [1]],
  ['when', isObject],
  ['when', isOdd],
  ['when', hasOddContent],
  ['variant', 'kind', 1],
  ['variant', 'kind', 'x'],
  ['variant', '__proto__', 1],
  ['iso', box, unbox],
  ['lens', itself, pairUp],
  ['prism', asText, box],
  ['optional', head, pairUp],
  ['traversal', twice, pairUp],
  ['getter', box],
  ['fold', twice],
  ['setter', mapArray],
]

const PARTIAL: readonly Call[] = [
  ...[...KEYS, 0, 5, 'computed', 'size'].flatMap((key): Call[] => [
    ['prop', key],
    ['at', key],
    ['entry', key],
  ]),
  ['at', -1],
  ['at', -5],
  ['each'],
  ['each', isOdd],
  ['find', isOdd],
  ['pick', 'a', 'b'],
  ['pick', 'computed', '__proto__'],
]

/** Steps that find something in `value`. */
function fitting(value: unknown): readonly Call[] {
  const sort = sortOf(value)
  if (sort === 'primitive') return TOTAL
  const keys =
    sort === 'record' ? [...Reflect.ownKeys(value as object), 'a'] : elements(value).map(([key]) => key)
  const byKey = (...methods: string[]): Call[] =>
    keys.flatMap((key) => methods.map((method): Call => [method, key]))
  const all: Call[] = [['each'], ['each'], ['each', isNotFirst], ['each', hasOddContent]]
  if (sort === 'array')
    return [
      ...byKey('at', 'prop'),
      ['at', -1],
      ['at', -2],
      ['find', isObject],
      ['find', hasOddContent],
      ...all,
    ]
  if (sort === 'map') return [...byKey('at', 'entry'), ['entry', 'c'], ...all]
  return sort === 'set'
    ? all
    : [...byKey('prop', 'prop', 'prop', 'at', 'entry'), ['entry', 'c'], ['pick', 'a', 'kind'], ...all]
}

function firstFocus(calls: readonly Call[], source: unknown): unknown {
  try {
    return foci(calls, source).next().value
  } catch {
    return undefined
  }
}

/** Numbers from which `plan` picks steps. They shrink towards a short optic that fits. */
export const choices: fc.Arbitrary<[number, number][]> = fc.array(
  fc.tuple(fc.noBias(fc.nat(19)), fc.noBias(fc.nat(999))),
  { maxLength: 5 },
)

/** Walks into `source`, mostly by steps that fit what is there, sometimes by any step at all. */
export function plan(source: unknown, picks: readonly (readonly [number, number])[]): Call[] {
  const calls: Call[] = []
  for (const [luck, pick] of picks) {
    const options = luck < 14 ? fitting(firstFocus(calls, source)) : luck < 18 ? TOTAL : PARTIAL
    calls.push(options[pick % options.length] as Call)
  }
  return calls
}

export function follow(optic: OpticFunction, calls: readonly Call[]): UntypedOptic {
  return calls.reduce<UntypedOptic>(
    (outer, [method, ...given]) => Reflect.apply(Reflect.get(outer, method), outer, given),
    optic<unknown>(),
  )
}

export function showCalls(calls: readonly Call[]): string {
  return `optic()${calls.map(([method, ...given]) => `.${method}(${given.map((value) => render(value)).join(', ')})`).join('')}`
}
