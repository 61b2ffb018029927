import {
  isOnPrimitives,
  isRead,
  MANY,
  type Place,
  type Run,
  signatureOf,
  spareSpreads,
  suitsSpread,
  type TakeSite,
} from '@refracto/core'
import { AT_FOCUS, type Join, type Leg } from './compose.js'
import { throughStep, writeOne } from './general.js'
import { throughElement, throughShared, writeField } from './shared.js'
import { elementWalkers, fieldReaders, fieldWriters, searchers } from './sites.js'

/** Places that write one field in objects of the same shapes would teach their sites the same, and so share one. */
function writerOwner({ field, shapes }: Place): string | undefined {
  const signature = signatureOf(shapes)
  return signature && `${signature} ${String(field)}`
}

/** Runs each step on its place's site, which serves every optic that goes through the place. */
export function throughSites(take: TakeSite): Join {
  const given = new Map<unknown[], Map<unknown, unknown>>()

  function siteFor<Site>(place: Place, bank: Site[], owner: unknown = place): Site | undefined {
    const sites = given.get(bank) ?? new Map()
    const site: Site | undefined = sites.get(owner) ?? take(bank)
    if (!site) return undefined
    given.set(bank, sites.set(owner, site))
    // A site is not given back, so its place must not be forgotten and made again.
    if (owner === place) place.pin()
    return site
  }

  function onSite(leg: Leg, rest: Run, general: Run): Run | undefined {
    const { place, laterHoles } = leg
    const { field, step } = place
    const reads = isRead(leg.operation)
    const restOrNone = rest === AT_FOCUS.modify ? undefined : rest
    if (step.elements && !(step.traits & MANY))
      return siteFor(place, searchers)?.(laterHoles, step.compares, reads, restOrNone, general)
    // Of the sites, only that for one element can delete.
    if (leg.removes) return undefined
    if (step.elements)
      return siteFor(place, elementWalkers)?.(step.fill && laterHoles, reads, restOrNone, general)
    if (field === undefined) {
      if (!step.hole || reads) return undefined
      const byKey = writeOne(leg, rest, () => siteFor(place, spareSpreads))
      return step.hole === 'key' ? byKey : throughElement(leg, rest, byKey)
    }
    if (reads) return siteFor(place, fieldReaders)?.(field, isOnPrimitives(field), rest, general)
    const site = suitsSpread(place.shapes) ? siteFor(place, fieldWriters, writerOwner(place)) : undefined
    return site?.(field, restOrNone, general) ?? writeField(leg, rest)
  }

  return (leg, rest) => onSite(leg, rest, throughStep(leg, rest)) ?? throughShared(leg, rest)
}
