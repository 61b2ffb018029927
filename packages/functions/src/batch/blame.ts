import { type AnyOptic, locatedAmong, type Step, type Write } from '@refracto/core'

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
  const attempts = writes.map(({ optic, argument }, position) => ({
    optic,
    argument,
    get isStale() {
      return writes.some((earlier, index) => index < position && !areApart(earlier.optic, optic))
    },
  }))
  return locatedAmong(error, source, attempts)
}
