// The two forms of `subscribe`, as Zustand's `subscribeWithSelector` has them.

import type { Listener, View } from './view.js'

interface Options {
  readonly equalityFn?: (previous: unknown, selected: unknown) => boolean
  readonly fireImmediately?: boolean
}

export function subscribe(view: View, first: unknown, second?: unknown, options?: Options): () => void {
  if (typeof first !== 'function' || (second !== undefined && typeof second !== 'function')) {
    throw new TypeError('subscribe takes a listener, or a selector and a listener.')
  }
  if (!second) return view.watch(first as Listener)

  const [selector, listener] = [first as (value: unknown) => unknown, second as Listener]
  const isEqual = options?.equalityFn ?? Object.is
  const start = view.tryNow()
  // There is nothing to select from until the part can be read.
  let last = start && { selected: selector(start.foci[0]) }

  function select(value: unknown): void {
    const [previous, selected] = [last, selector(value)]
    if (previous && isEqual(previous.selected, selected)) return
    last = { selected }
    listener(selected, previous?.selected)
  }

  const stop = view.watch(select)
  try {
    // After subscribing, so that a write which this call makes is told too.
    if (last && options?.fireImmediately) listener(last.selected, last.selected)
  } catch (error) {
    stop()
    throw error
  }
  return stop
}
