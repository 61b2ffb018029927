// Whether an optic's foci have changed: the one question that focused stores and collectors both ask.
// It is asked of the data every time, since a source may be changed in place, as Vue's are.

import type { Fold } from '@refracto/core'
import { type Imprint, imprintOf } from './imprint.js'
import { type Walk, walkerOf } from './walk.js'

/** An optic's foci, and the means to tell whether a source still has them. */
export interface Reading<A> {
  /** What is handed out. */
  foci: A[]
  /**
   * The first is of the foci. If they cannot be seen whole, the next is of what the last step made them from, and so
   * on back: at worst to the source, which goes by its identity.
   */
  readonly imprints: readonly [Imprint, ...Imprint[]]
  /** Whether no focus was built and no long text parsed, so that it is enough, and cheap, to read and compare them. */
  readonly isBare?: boolean
}

/**
 * Gives an earlier reading that is true of the source, or else a new one. `own` is the last that was given for this
 * very source, and `others` are those that are still in use.
 */
export type Reader<S, A> = (
  source: S,
  own: Reading<A> | undefined,
  others: () => Iterable<Reading<A> | undefined>,
) => Reading<A>

/** Whether no one has changed the foci in place, as far as can be seen. */
export const isIntact = ({ foci, imprints }: Reading<unknown>): boolean => imprints[0].fits(foci)

function isTrueOf({ imprints }: Reading<unknown>, walk: Walk): boolean {
  return imprints.every((imprint, back) => imprint.fits(walk.after(walk.length - back)))
}

export function readerOf<S, A>(optic: Fold<S, A>): Reader<S, A> {
  let startWalk: ((source: S) => Walk) | undefined

  return (source, own, others) => {
    startWalk ??= walkerOf(optic)
    const walk = startWalk(source)
    try {
      // Even if it is not intact: a component that sorts it while rendering would otherwise render for ever.
      if (own && isTrueOf(own, walk)) return own
      for (const other of others()) if (other && isTrueOf(other, walk) && isIntact(other)) return other
    } catch {
      // The optic is about to throw too, in its own words.
    }

    const foci = optic.collect(source)
    const twins = walk.after(walk.length)
    const imprints: [Imprint, ...Imprint[]] = [imprintOf(foci, twins)]
    const again = startWalk(source)
    for (let steps = walk.length - 1; !imprints.some(({ isWhole }) => isWhole); steps--) {
      imprints.push(imprintOf(again.after(steps), walk.after(steps)))
    }
    const isBare = !walk.readsLongText() && foci.every((focus, index) => Object.is(focus, twins[index]))
    return { foci, imprints, isBare }
  }
}
