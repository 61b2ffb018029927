// A stock-rating service, as State and Writer: each price event may change a rating, and tells that it did.

import { batch, optic } from 'refracto'
import { type Action, read, tell, write } from 'refracto/state'

export interface Stocks {
  readonly ratings: Readonly<Record<string, number>>
}

export interface PriceEvent {
  readonly symbol: string
  readonly price: number
}

export interface RatingChange {
  readonly type: 'upgrade' | 'downgrade'
  readonly symbol: string
  readonly rating: number
}

const UNRATED = 0

const ratings = optic<Stocks>().prop('ratings')

/** From one star to five. */
const score = (price: number): number => Math.min(5, 1 + Math.floor(price / 50))

function* rate({ symbol, price }: PriceEvent): Action<Stocks, RatingChange, number> {
  const rating = ratings.entry(symbol).orElse(UNRATED)
  const before = yield* read(rating)
  const after = score(price)
  yield* write(rating, after)
  if (after !== before) yield* tell({ type: after > before ? 'upgrade' : 'downgrade', symbol, rating: after })
  return after
}

/** Returns the rating that each event led to. */
export function* rateAll(events: readonly PriceEvent[]): Action<Stocks, RatingChange, number[]> {
  const results: number[] = []
  for (const event of events) results.push(yield* rate(event))
  return results
}

/** The log is enough to rebuild the ratings. */
export function replay(start: Stocks, log: readonly RatingChange[]): Stocks {
  return batch(...log.map(({ symbol, rating }) => ratings.entry(symbol).set(rating)))(start)
}
