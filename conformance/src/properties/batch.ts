import { type OpticFunction, type Update } from '@refracto/core'
import { batch } from '@refracto/functions'
import fc from 'fast-check'
import { data, written } from '../generators/data.js'
import { choices, follow, plan } from '../generators/optics.js'
import * as model from '../model/model.js'
import type { Runner } from '../runner.js'
import { sameOutcome, type Spy } from './outcome.js'
import { callbacks, show, type Trial, wearIn } from './trials.js'

const isWritable = (calls: readonly model.Call[]): boolean =>
  !calls.some(([method]) => /getter|fold/.test(method))

/** Later updates often share the start of the first one's path, or are that start. */
const batches: fc.Arbitrary<Trial[]> = fc
  .tuple(
    data,
    choices,
    fc.array(fc.tuple(fc.nat(4), choices, written, callbacks), { minLength: 2, maxLength: 6 }),
  )
  .map(([source, shared, updates]) =>
    updates.map(([length, own, value, callback]) => {
      const calls = plan(source, [...shared.slice(0, length), ...own.slice(0, 2)])
      return { source, calls: isWritable(calls) ? calls : [], value, callback }
    }),
  )

/** `optics` take turns, so that more than one makes a batch of mixed engines. */
export function checkBatch(runner: Runner, ...optics: OpticFunction[]): void {
  const check = (updates: Trial[], worn: boolean): void => {
    const source = updates[0]?.source
    const fused = (spy: Spy): Update<unknown> =>
      batch(
        ...updates.map(({ calls, callback, value }, index) => {
          const optic = follow(optics[(index >> 1) % optics.length] as OpticFunction, calls)
          if (callback === 'constant') return optic.set(value)
          const update = optic.modify(spy(callback, value))
          return callback === 'increment' && index % 2 ? (given: unknown) => update(given) : update
        }),
      )
    const oneByOne = (spy: Spy): Update<unknown> => {
      const modelled = updates.map(({ calls, callback, value }): Update<unknown> => {
        const f = callback === 'constant' ? (): unknown => value : spy(callback, value)
        return (given) => model.modify(calls, given, f)
      })
      return (given) => modelled.reduce((result, update) => update(result), given)
    }
    if (worn) wearIn(() => fused(() => (focus) => focus)(source))
    // Twice, since a batch may only plan once it is reused.
    const twice = (update: Update<unknown>): unknown => [update(source), update(source)]
    sameOutcome(
      source,
      (spy) => twice(fused(spy)),
      (spy) => twice(oneByOne(spy)),
      true,
    )
  }
  const showAll = (updates: Trial[]): string => updates.map(show).join('\nthen ')
  runner.property('batch: the same as one by one', batches, (updates) => check(updates, false), {
    show: showAll,
    effort: 3,
  })
  runner.property('batch: the same after many calls', batches, (updates) => check(updates, true), {
    show: showAll,
    effort: 0.5,
  })
}
