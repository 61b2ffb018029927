import type { Heat, Timing } from './messages.js'

const CONTENDERS = ['handwritten', 'closure', 'jit', 'van-laarhoven', 'proxy']

function time(heat: Heat, signal: AbortSignal): Promise<Timing> {
  const worker = new Worker('race-worker.js')
  return new Promise<Timing>((resolve) => {
    worker.addEventListener('message', ({ data }) => resolve(data))
    worker.addEventListener('error', () => resolve({ problem: 'The race could not be started.' }))
    signal.addEventListener('abort', () => resolve({ problem: 'The race was stopped.' }))
    worker.postMessage(heat)
  }).finally(() => worker.terminate())
}

function duration(milliseconds: number): string {
  const [scale, unit] = milliseconds < 0.001 ? [1e6, 'ns'] : milliseconds < 1 ? [1e3, 'µs'] : [1, 'ms']
  return `${Number((milliseconds * scale).toPrecision(3))} ${unit}`
}

/** Times the contenders one at a time, and shows the table as it grows. After an abort, it shows nothing more. */
export async function race(
  text: string,
  path: string,
  show: (report: string) => void,
  signal: AbortSignal,
): Promise<void> {
  const lines = [`Changing each focus of ${path}, on the same input each time:`]
  let baseline: number | undefined
  for (const contender of CONTENDERS) {
    show([...lines, `${contender} …`].join('\n'))
    const timing = await time({ text, path, contender }, signal)
    if (signal.aborted) return
    if ('problem' in timing) {
      show(timing.problem)
      return
    }
    baseline ??= timing.milliseconds
    const ratio = `${(timing.milliseconds / baseline).toFixed(2)}×`
    lines.push(`${contender.padEnd(14)}${duration(timing.milliseconds).padStart(9)}${ratio.padStart(9)}`)
  }
  show(lines.join('\n'))
}
