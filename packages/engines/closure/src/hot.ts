import {
  isOnPrimitives,
  MANY,
  type Mapper,
  MISS,
  type Run,
  shapesAt,
  signatureOf,
  spareSpreads,
  suitsSpread,
  type TakeSite,
  type Operation,
  type Template,
  type TemplateStep,
} from '@refracto/core'
import { callers, elementWalkers, fieldReaders, fieldWriters, searchers } from './banks.js'
import { compose, type Join } from './compose.js'
import { throughStep, writeOne } from './general.js'
import { throughElement, throughShared } from './shared.js'
import { fieldReader } from './sites.js'

const MOST_OWNERS = 1024

/** Names a template by its steps, so that it finds its site again after the caches have been emptied. */
const wayTo = ({ steps }: Template): string =>
  steps.map(({ field, compares, name }) => String(field ?? compares ?? name)).join()

/** Steps that write one field in objects of the same shapes would teach their sites the same, and so share one. */
function writerOwner(step: TemplateStep): string {
  const signature = signatureOf(shapesAt(step))
  return signature ? `${signature} ${String(step.field)}` : wayTo(step.template)
}

/** `when`, without making its step for each call. */
const throughTest =
  ({ parameterIn }: TemplateStep, reads: boolean, rest: Run): Run =>
  (source, argument, optic) => {
    if ((parameterIn(optic) as Mapper)(source)) return rest(source, argument, optic)
    return reads ? MISS : source
  }

const writeIfPresent =
  (rest: Run): Run =>
  (source, argument, optic) =>
    source == null ? source : rest(source, argument, optic)

/** Gives the function that composes a hot program. Each step runs on a site, which serves every optic that goes through the step. */
export function composingSites(take: TakeSite): (template: Template, operation: Operation) => Run {
  const given = new Map<unknown[], Map<string, unknown>>()

  function siteFor<Site>(bank: Site[], owner: string): Site | undefined {
    const sites = given.get(bank) ?? new Map()
    const site: Site | undefined = sites.get(owner) ?? take(bank)
    // A bank that never runs out must not fill this table.
    if (site && sites.size < MOST_OWNERS) given.set(bank, sites.set(owner, site))
    return site
  }

  function onSite(step: TemplateStep, reads: boolean, rest: Run, general: Run): Run | undefined {
    const { field, parameter, parameterIn } = step
    const owner = wayTo(step.template)
    if (step.elements && !(step.traits & MANY))
      return siteFor(searchers, owner)?.(parameterIn, step.compares, reads, rest, general)
    // Of the sites, only the searcher can delete.
    if (step.deletes) return undefined
    if (step.elements) return siteFor(elementWalkers, owner)?.(parameter && parameterIn, reads, rest, general)
    if (step.onMissing === 'miss' && !reads) return writeIfPresent(rest)
    if (parameter === 'test') return throughTest(step, reads, rest)
    if (field === undefined) {
      if (reads || (parameter !== 'key' && parameter !== 'index or key')) return undefined
      const byKey = writeOne(step, rest, () => siteFor(spareSpreads, owner))
      return parameter === 'key' ? byKey : throughElement(step, reads, rest, byKey)
    }
    if (reads)
      return isOnPrimitives(field)
        ? undefined
        : (siteFor(fieldReaders, owner) ?? fieldReader)(field, rest, general)
    const site = suitsSpread(shapesAt(step)) ? siteFor(fieldWriters, writerOwner(step)) : undefined
    return site?.(field, rest, general)
  }

  const join: Join = (step, operation, rest) =>
    onSite(step, operation.reads, rest, throughStep(step, operation, rest)) ??
    throughShared(step, operation, rest)

  return (template, operation) => {
    const caller = operation.name === 'modify' ? siteFor(callers, wayTo(template)) : undefined
    return compose(template, operation, caller ?? operation.atFocus, join)
  }
}
