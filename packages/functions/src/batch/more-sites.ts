import { copiesOf } from '@refracto/core'
import { fieldSites } from './bank.js'
import { fieldSite } from './site.js'

/** Fills the bank, for `refracto/sites`. */
export function addBatchSites(): void {
  fieldSites.push(...copiesOf(244, fieldSite))
}
