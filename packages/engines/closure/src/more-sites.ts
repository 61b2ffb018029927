import { copiesOf } from '@refracto/core'
import { callers, elementWalkers, fieldReaders, fieldWriters, searchers } from './banks.js'
import { caller, elementWalker, fieldReader, fieldWriter, searcher } from './sites.js'

/** Fills the banks, for `refracto/sites`. */
export function addSites(): void {
  callers.push(...copiesOf(496, caller))
  fieldReaders.push(...copiesOf(128, fieldReader))
  fieldWriters.push(...copiesOf(448, fieldWriter))
  elementWalkers.push(...copiesOf(24, elementWalker))
  searchers.push(...copiesOf(24, searcher))
}
