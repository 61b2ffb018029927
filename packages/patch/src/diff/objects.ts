import { type Fields, isOmitted, ownValue } from '../json.js'
import type { Findings } from './findings.js'

export function* compareObjects(before: Fields, after: Fields): Findings {
  for (const key of Object.keys(before)) {
    const [old, value] = [before[key], ownValue(after, key)]
    if (old === undefined || Object.is(old, value)) continue
    const wasOmitted = isOmitted(old)
    if (!wasOmitted && value === undefined) yield { op: 'remove', at: key }
    else if (isOmitted(value)) yield { op: 'unsayable' }
    else yield wasOmitted ? { op: 'add', at: key, key } : { op: 'compare', at: key, key, before: old }
  }
  for (const key of Object.keys(after)) {
    if (ownValue(before, key) !== undefined || after[key] === undefined) continue
    yield isOmitted(after[key]) ? { op: 'unsayable' } : { op: 'add', at: key, key }
  }
}
