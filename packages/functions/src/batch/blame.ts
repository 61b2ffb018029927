import {
  type AnyOptic,
  errorAt,
  errorFor,
  failures,
  isFailureOf,
  spotsIn,
  type Step,
  type Write,
} from '@refracto/core'

const hopsOf = ({ steps }: AnyOptic): Step[] => steps.filter(({ form }) => form !== 'guard')

const goesOneDown = (step: Step | undefined): boolean => !!step && (!!step.elements || 'keyIn' in step)

/** Whether two optics part at a field, so that a write through one leaves what the other finds. */
function areApart(left: AnyOptic, right: AnyOptic): boolean {
  const others = hopsOf(right)
  for (const [index, step] of hopsOf(left).entries()) {
    const other = others[index]
    if (!goesOneDown(step) || !goesOneDown(other)) return false
    const fields = [step.field, other?.field]
    if (!fields.includes(undefined) && String(fields[0]) !== String(fields[1])) return true
  }
  return false
}

/** What to throw for an error that came out of fused writes, which keep none of the values between them. */
export function locatedInBatch(error: unknown, source: unknown, writes: readonly Write[]): unknown {
  const failure = failures.get(error as object)
  if (!failure) return error
  const [suspects, inDoubt] = [new Set<string>(), new Set<string>()]
  for (const [position, { optic, argument }] of writes.entries()) {
    if (!isFailureOf(failure, optic, argument)) continue
    if (!optic.steps.length) break
    // The source no longer shows what an earlier write may have changed.
    const isStale = writes.some((earlier, index) => index < position && !areApart(earlier.optic, optic))
    const spots = isStale ? undefined : spotsIn(optic, source, failure)
    if (spots?.length && !inDoubt.size) return errorAt(optic, failure, spots)
    suspects.add(`"${optic}"`)
    if (spots?.length !== 0) inDoubt.add(`"${optic}"`)
  }
  const paths = [...(inDoubt.size ? inDoubt : suspects)].join(' or ')
  return failure.update && paths ? errorFor(failure, `In ${paths}, ${failure.step}`) : error
}
