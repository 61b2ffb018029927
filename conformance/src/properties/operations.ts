import type { OpticFunction } from '@refracto/core'
import { type UntypedOptic, follow } from '../generators/optics.js'
import { fail } from '../model/containers.js'
import * as model from '../model/model.js'
import type { Runner } from '../runner.js'
import { sameOutcome, type Spy } from './outcome.js'
import { READABLE, show, type Trial, trials, wearIn, WRITABLE } from './trials.js'

/** An operation: the kinds that have it, how to call it, and what the model makes of it. */
type Operation = [
  kinds: readonly string[],
  run: (optic: UntypedOptic, trial: Trial, spy: Spy) => unknown,
  modelled: (trial: Trial, spy: Spy) => unknown,
]

const firstOf = ({ calls, source }: Trial): IteratorResult<unknown> => model.foci(calls, source).next()
const pairUp = (seen: unknown, focus: unknown): unknown => [seen, focus]

const operations: Record<string, Operation> = {
  get: [['iso', 'lens', 'getter'], (optic, { source }) => optic.get(source), (trial) => firstOf(trial).value],
  preview: [READABLE, (optic, { source }) => optic.preview(source), (trial) => firstOf(trial).value],
  matches: [READABLE, (optic, { source }) => optic.matches(source), (trial) => !firstOf(trial).done],
  collect: [
    READABLE,
    (optic, { source }) => optic.collect(source),
    ({ calls, source }) => [...model.foci(calls, source)],
  ],
  reduce: [
    READABLE,
    (optic, { source }) => optic.reduce(source, pairUp, 0),
    ({ calls, source }) => [...model.foci(calls, source)].reduce(pairUp, 0),
  ],
  set: [
    WRITABLE,
    (optic, { source, value }) => optic.set(source, value),
    ({ calls, source, value }) => model.modify(calls, source, () => value),
  ],
  modify: [
    WRITABLE,
    (optic, { source, callback, value }, spy) => optic.modify(source, spy(callback, value)),
    ({ calls, source, callback, value }, spy) => model.modify(calls, source, spy(callback, value)),
  ],
  remove: [
    WRITABLE,
    (optic, { source }) => optic.remove(source),
    ({ calls, source }) => model.remove(calls, source),
  ],
  build: [
    ['iso', 'prism'],
    (optic, { value }) => optic.build(value),
    ({ calls, value }) => model.build(calls, value),
  ],
  kind: [[...READABLE, 'setter'], (optic) => optic.kind, ({ calls }) => model.kindOf(calls)],
}

function matchesModel([kinds, run, modelled]: Operation, trial: Trial, make: () => UntypedOptic): void {
  sameOutcome(
    trial.source,
    (spy) => run(make(), trial, spy),
    (spy) => (kinds.includes(model.kindOf(trial.calls)) ? modelled(trial, spy) : fail('wrong-kind')),
  )
}

export function checkAgainstModel(runner: Runner, optic: OpticFunction): void {
  for (const [name, operation] of Object.entries(operations)) {
    const check = (trial: Trial): void => matchesModel(operation, trial, () => follow(optic, trial.calls))
    runner.property(`model: ${name}`, trials, check, { show, effort: name === 'modify' ? 5 : 2 })
  }

  const checkWorn = (trial: Trial): void => {
    let worn: UntypedOptic | undefined
    const make = (): UntypedOptic => (worn ??= follow(optic, trial.calls))
    for (const operation of Object.values(operations)) {
      wearIn(() => operation[1](make(), trial, () => (focus) => focus))
      matchesModel(operation, trial, make)
    }
  }
  runner.property('model: every operation, after many calls', trials, checkWorn, { show, effort: 0.5 })
}

export function checkComposition(runner: Runner, optic: OpticFunction): void {
  const holds = (trial: Trial, ...ways: (() => UntypedOptic)[]): void => {
    for (const make of ways)
      for (const operation of Object.values(operations)) matchesModel(operation, trial, make)
  }
  const options = { show, effort: 0.5 }
  runner.property(
    'composition: optic() is the identity',
    trials,
    (trial) => {
      const whole = (): UntypedOptic => follow(optic, trial.calls)
      holds(
        trial,
        () => optic<unknown>().compose(whole()),
        () => whole().compose(optic<unknown>()),
      )
    },
    options,
  )
  runner.property(
    'composition: compose is associative',
    trials,
    (trial) => {
      const piece = (start: number, end?: number): UntypedOptic =>
        follow(optic, trial.calls.slice(start, end))
      holds(
        trial,
        () => piece(0, 1).compose(piece(1, 2)).compose(piece(2)),
        () => piece(0, 1).compose(piece(1, 2).compose(piece(2))),
      )
    },
    options,
  )
}
