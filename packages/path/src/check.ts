import {
  type AnyOptic,
  hasField,
  internal,
  isAccessor,
  isObject,
  type Optic,
  OpticError,
} from '@refracto/core'
import { groupOf } from '@refracto/functions'
import { explain, lacking } from './explain.js'
import { nearest } from './nearest.js'
import { printable } from './text.js'
import { trace } from './trace.js'

/** An object's own names, and its class's accessors. */
function fieldsOf(value: object): string[] {
  const names = Array.isArray(value) ? ['length'] : Object.keys(value)
  for (let owner = Reflect.getPrototypeOf(value); owner; owner = Reflect.getPrototypeOf(owner)) {
    names.push(...Object.getOwnPropertyNames(owner).filter((name) => isAccessor(value, name)))
  }
  return names
}

/** The first field that a `prop` names, and a value lacks, where the optic does not allow for that. */
function unknownField(
  optic: AnyOptic,
  sources: readonly unknown[],
): [name: string, holder: object] | undefined {
  for (const [index, stage] of trace(optic, sources).entries()) {
    const { step, met, failure } = stage
    const members = groupOf(step)?.members ?? []
    const inGroup = members.map((lens) => unknownField(lens, met)).find(Boolean)
    if (inGroup) return inGroup
    if (failure) throw failure.error
    const holder = lacking(stage)
    const next = optic.steps[index + 1]
    // `withDefault` stays put, and allows for a missing value too.
    const isAllowedFor = next && (next.onMissing || 'staysPut' in next)
    if (holder && !isAllowedFor) return [String(step.field), holder]
  }
  return undefined
}

function adviceOn(name: string, holder: object): string {
  if (Array.isArray(holder) && holder.some((element) => isObject(element) && hasField(element, name)))
    return 'The array there has elements with that field: put * or [0] before it.'
  const suggestion = nearest(name, fieldsOf(holder))
  return suggestion === undefined ? 'The object there has no fields.' : `Did you mean "${suggestion}"?`
}

/**
 * For paths that arrive at run time. Throws `unknown-field`, with the nearest real name and `explain`'s table,
 * where a `prop` names a field that the source lacks, unless `defined` or a default follows it. Data of the wrong
 * shape throws `wrong-shape`, as an operation would.
 *
 * @example
 * const field = path(optic<Game>(), request.path)
 * check(field, game)
 */
export function check<S, A>(optic: Optic<S, A>, source: NoInfer<S>): void {
  const found = unknownField(internal(optic), [source])
  if (!found) return
  const [name, holder] = found
  const advice = adviceOn(name, holder)
  const summary = printable(`"${optic}" names a field "${name}" that the source lacks. ${advice}`)
  throw new OpticError('unknown-field', `${summary}\n${explain(optic, source)}`)
}
