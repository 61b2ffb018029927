import { copyWith, type OpticFunction, type Update } from '@refracto/core'
import { batch } from '@refracto/functions'
import fc from 'fast-check'
import { exactly } from '../assert.js'
import { follow, showCalls } from '../generators/optics.js'
import { type Call, modify } from '../model/model.js'
import { render } from '../render.js'
import type { Runner } from '../runner.js'
import { wearIn } from './trials.js'

// Random optics on random data seldom meet. Here many updates crowd into a few places, and every function that
// the user supplies notes what it was shown, since a fused batch is tempted to write its own copies in place.

type Watch = <Value>(value: Value) => Value

interface Node {
  readonly n: number
  readonly next: { readonly n: number }
}

const node = (): Node => ({ n: 0, next: { n: 0 } })

function sourceWith(watch: Watch): unknown {
  const holder = (held: unknown): object =>
    Object.assign(
      Object.create({
        constructor: undefined,
        [copyWith]: (_: unknown, value: unknown) => holder(watch(value)),
      }),
      { held },
    )
  return { inner: { a: node(), list: [node(), node(), node()], holder: holder(node()) } }
}

/** Ways from `inner` to a node. */
const WAYS: readonly (readonly Call[])[] = [
  [['prop', 'a']],
  [['prop', 'a']],
  [['at', 'a']],
  [['entry', 'a']],
  [
    ['prop', 'list'],
    ['at', -1],
  ],
  [
    ['prop', 'list'],
    ['at', 2],
  ],
  [['prop', 'list'], ['each']],
  [
    ['prop', 'holder'],
    ['prop', 'held'],
  ],
]

/** Steps that show their value to the user, and stay where they are. */
const looks = (watch: Watch): readonly Call[] => [
  ['when', watch],
  ['lens', watch, (_: unknown, value: unknown) => watch(value)],
  ['setter', (value: unknown, f: Update<unknown>) => watch(f(watch(value)))],
]

/** Which way, how far along it, and at which step to look, if it gets that far. */
interface Move {
  readonly way: number
  readonly length: number
  readonly lookAt: number
  readonly look: number
}

function callsOf({ way, length, lookAt, look }: Move, watch: Watch): Call[] {
  const filtered: readonly Call[] = [
    ['prop', 'list'],
    [look % 2 ? 'find' : 'each', watch],
  ]
  const tail: Call[] =
    look % 2
      ? [['prop', 'n']]
      : [
          ['prop', 'next'],
          ['prop', 'n'],
        ]
  const calls: Call[] = [['prop', 'inner'], ...(WAYS[way] ?? filtered), ...tail].slice(0, length) as Call[]
  return lookAt < calls.length
    ? [...calls.slice(0, lookAt), looks(watch)[look % 3] as Call, ...calls.slice(lookAt)]
    : calls
}

const upTo = (most: number): fc.Arbitrary<number> => fc.noBias(fc.nat(most))

const moves: fc.Arbitrary<Move[]> = fc.array(
  fc.record({ way: upTo(WAYS.length), length: upTo(12), lookAt: upTo(12), look: upTo(5) }),
  { minLength: 3, maxLength: 10 },
)

function check(optic: OpticFunction, planned: readonly Move[], worn: boolean): void {
  const seen: [value: unknown, text: string][] = []
  let watching = false
  const watch: Watch = (value) => {
    if (watching) seen.push([value, render(value)])
    return value
  }
  const change: Update<unknown> = (focus) => (typeof focus === 'number' ? focus + 1 : watch(focus))
  const optics = planned.map((move) => callsOf(move, watch))
  const fused = batch(...optics.map((calls) => follow(optic, calls).modify(change)))
  const source = sourceWith(watch)
  const expected = render(optics.reduce((result, calls) => modify(calls, result, change), source))
  if (worn) wearIn(() => fused(source))
  watching = true
  exactly(render(fused(watch(source))), expected)
  for (const [value, text] of seen) exactly(render(value), text)
}

export function checkCrowdedBatch(runner: Runner, optic: OpticFunction): void {
  const name = 'batch: an object that a callback has seen never changes'
  const show = (planned: Move[]): string =>
    planned.map((move) => showCalls(callsOf(move, (value) => value))).join('\nthen ')
  runner.property(name, moves, (planned) => check(optic, planned, false), { show, effort: 3 })
  runner.property(`${name}, after many calls`, moves, (planned) => check(optic, planned, true), {
    show,
    effort: 0.5,
  })
}
