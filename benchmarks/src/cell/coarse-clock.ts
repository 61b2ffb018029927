// Hermes's command line has only `Date.now`, which counts whole milliseconds.

/** Waits for the clock to move, and says how often it was read meanwhile. */
function readsUntilTick(from: number): number {
  let reads = 1
  while (Date.now() === from) reads++
  return reads
}

/**
 * Nanoseconds for `work`, which is given the time at which it starts. It starts on a tick, and the reads that fit
 * before the tick after it tell how much of its last millisecond it left.
 */
export function timeFinely(work: (start: number) => void): number {
  readsUntilTick(Date.now())
  const start = Date.now()
  work(start)
  const end = Date.now()
  const left = readsUntilTick(end)
  const whole = readsUntilTick(Date.now())
  return (end - start + 1 - left / Math.max(whole, left + 1)) * 1e6
}
