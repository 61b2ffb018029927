// Times one contender. Each gets a worker of its own, so that none is slowed by what another has seen.

import { spreadCodeFor } from '@refracto/tooling/paths/generate'
import { change } from '@refracto/tooling/paths/moves'
import { resolvePath } from '@refracto/tooling/paths/resolve'
import { messageOf } from '@refracto/tooling/usage'
import { optic as closure, path } from 'refracto/closure'
import { optic as jit } from 'refracto/jit'
import { optic as proxy } from 'refracto/proxy'
import { optic as vanLaarhoven } from 'refracto/van-laarhoven'
import { JsonDocument } from './document.js'
import type { Heat, Timing } from './messages.js'
import { messageWithNumbers, pathWithStandIns } from './stand-ins.js'

const ENGINES = [closure, jit, vanLaarhoven, proxy]

/** In milliseconds. A batch must be far longer than a browser's coarse clock ticks. */
const [WARM_UP, BATCH] = [300, 30]
const BATCHES = 9

/** The results are kept, so that the optimiser cannot leave the work out. */
const kept: unknown[] = []

function timeOf(update: () => unknown, calls: number): number {
  const start = performance.now()
  for (let call = 0; call < calls; call++) kept[0] = update()
  return performance.now() - start
}

function medianTime(update: () => unknown): number {
  let calls = 1
  for (const end = performance.now() + WARM_UP; performance.now() < end;)
    if (timeOf(update, calls) < BATCH) calls *= 2
  const times = Array.from({ length: BATCHES }, () => timeOf(update, calls) / calls)
  return times.toSorted((a, b) => a - b)[BATCHES >> 1] ?? Number.NaN
}

function run(heat: Heat): Timing {
  const { data } = new JsonDocument(heat.text)
  const text = pathWithStandIns(heat.path)
  const byHand = spreadCodeFor(resolvePath(text, data, 'the document'), change)
  const optic = ENGINES.find((each) => each().engine === heat.contender)
  const update = optic ? path(optic<unknown>(), text).modify(change) : byHand
  const milliseconds = medianTime(() => update(data))
  const agrees = JSON.stringify(kept[0]) === JSON.stringify(byHand(data))
  return agrees ? { milliseconds } : { problem: `${heat.contender} and handwritten code disagree here.` }
}

addEventListener('message', ({ data }) => {
  try {
    postMessage(run(data))
  } catch (error) {
    postMessage({ problem: `There can be no race: ${messageWithNumbers(messageOf(error))}` })
  }
})
