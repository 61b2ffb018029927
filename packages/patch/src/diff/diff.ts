import { OpticError } from '@refracto/core'
import {
  areEqualDates,
  type Fields,
  isJsonArray,
  isJsonObject,
  isOmitted,
  type PatchOperation,
} from '../json.js'
import { lastOf } from '../lists.js'
import { escapeToken } from '../pointer.js'
import { compareArrays } from './arrays.js'
import type { Finding, Findings, Key } from './findings.js'
import { Fingerprints } from './fingerprints.js'
import { compareObjects } from './objects.js'
import { measure, operationLength, type Pieces, piecesApartFrom, piecesOf, quotedLength } from './sizes.js'

/** A pointer, and its length inside JSON. */
interface Place {
  readonly path: string
  readonly length: number
}

/** Two containers that are being compared. */
interface Comparison {
  readonly place: Place
  readonly before: object
  readonly after: unknown[] | Fields
  readonly findings: Findings
  /** The keys of `after` whose values the findings account for. */
  readonly keys: Set<Key>
  /** Where its own begin, among the operations and among the kept text. */
  readonly firstOperation: number
  readonly firstKept: number
  /** The length of its operations, less that of the kept text that has been measured. */
  excess: number
}

/** Up to so many, an element's changes are given field by field, even where replacing it is shorter. */
const FEW_OPERATIONS = 3

function inside({ path, length }: Place, key: Key): Place {
  const token = typeof key === 'number' ? String(key) : escapeToken(key)
  return {
    path: `${path}/${token}`,
    length: length + 1 + (typeof key === 'number' ? token.length : quotedLength(token)),
  }
}

/** It keeps its own stack of comparisons, so that no depth overflows the real one. */
class Differ {
  readonly #operations: PatchOperation[] = []
  readonly #open: Comparison[] = []
  readonly #kept: (number | Pieces)[] = []
  readonly #fingerprints = new Fingerprints()
  readonly #beforeAncestors = new Set<unknown>()
  readonly #afterAncestors = new Set<unknown>()

  run(before: unknown, after: unknown): PatchOperation[] {
    this.#compare({ path: '', length: 0 }, before, after)
    for (let comparison = lastOf(this.#open); comparison; comparison = lastOf(this.#open)) {
      const next = comparison.findings.next()
      if (next.done) this.#close(comparison, this.#isBetterReplaced(comparison))
      else if (next.value.op === 'unsayable') this.#close(comparison, true)
      else this.#follow(comparison, next.value)
    }
    return this.#operations
  }

  #findingsOf(before: unknown, after: unknown): Findings | undefined {
    if (isJsonArray(before) && isJsonArray(after)) return compareArrays(before, after, this.#fingerprints)
    return isJsonObject(before) && isJsonObject(after) ? compareObjects(before, after) : undefined
  }

  #compare(place: Place, before: unknown, after: unknown): void {
    const findings = this.#findingsOf(before, after)
    if (!findings) {
      if (areEqualDates(before, after)) this.#kept.push(piecesOf(after))
      else this.#write('replace', place, after)
      return
    }
    if (this.#beforeAncestors.has(before) || this.#afterAncestors.has(after)) {
      throw new OpticError('limit', `diff met a cycle at ${JSON.stringify(place.path)}.`)
    }
    this.#beforeAncestors.add(before)
    this.#afterAncestors.add(after)
    this.#open.push({
      place,
      // Only containers have findings.
      before: before as object,
      after: after as Fields,
      findings,
      keys: new Set(),
      firstOperation: this.#operations.length,
      firstKept: this.#kept.length,
      excess: 0,
    })
  }

  #follow(comparison: Comparison, finding: Exclude<Finding, { op: 'unsayable' }>): void {
    const place = inside(comparison.place, finding.at)
    const { path, length } = place
    if (finding.op === 'remove') this.#emit({ op: 'remove', path }, operationLength('remove', length))
    else if (finding.op === 'move') {
      const from = inside(comparison.place, finding.from)
      this.#emit({ op: 'move', from: from.path, path }, operationLength('move', length, from.length))
    } else {
      comparison.keys.add(finding.key)
      const value = (comparison.after as Fields)[finding.key]
      if (finding.op === 'compare') this.#compare(place, finding.before, value)
      else this.#write(finding.op, place, value)
    }
  }

  #write(op: 'add' | 'replace', { path, length }: Place, value: unknown): void {
    this.#emit({ op, path, value }, operationLength(op, length))
  }

  #emit(operation: PatchOperation, length: number): void {
    this.#operations.push(operation)
    this.#addExcess(length)
  }

  #addExcess(length: number): void {
    const innermost = lastOf(this.#open)
    if (innermost) innermost.excess += length
  }

  #isBetterReplaced(comparison: Comparison): boolean {
    const { after, keys, place, firstKept } = comparison
    const count = this.#operations.length - comparison.firstOperation
    if (count) this.#kept.push(piecesApartFrom(after, keys))
    else this.#kept.splice(firstKept, Infinity, piecesOf(after))
    const isElement = Array.isArray(this.#open[this.#open.length - 2]?.after)
    if (!Array.isArray(after) && !(isElement && count > FEW_OPERATIONS)) return false
    const replacing = operationLength('replace', place.length)
    comparison.excess -= measure(this.#kept, firstKept, comparison.excess - replacing)
    return comparison.excess > replacing
  }

  #close(comparison: Comparison, isReplaced: boolean): void {
    this.#open.pop()
    this.#beforeAncestors.delete(comparison.before)
    this.#afterAncestors.delete(comparison.after)
    if (isReplaced) {
      this.#operations.length = comparison.firstOperation
      this.#kept.length = comparison.firstKept
      this.#write('replace', comparison.place, comparison.after)
    } else this.#addExcess(comparison.excess)
  }
}

/** JSON has no such document, and an operation must have a value. So as JSON it is `null`, as it is in an array. */
function replacingByOmitted(value: unknown): PatchOperation {
  const operation = { op: 'replace', path: '', value } as const
  return Object.defineProperty(operation, 'toJSON', { value: () => ({ ...operation, value: null }) })
}

/**
 * The RFC 6902 operations that turn `before` into `after`. It compares no subtree that both share, so the diff of
 * an immutable update is cheap. A field that holds `undefined` counts as absent, Dates compare by time, and anything
 * else but plain objects and arrays is replaced whole. A cycle throws `limit`.
 *
 * @example
 * diff({ a: 1 }, { a: 2 }) // [{ op: 'replace', path: '/a', value: 2 }]
 */
export function diff(before: unknown, after: unknown): PatchOperation[] {
  if (Object.is(before, after)) return []
  return isOmitted(after) ? [replacingByOmitted(after)] : new Differ().run(before, after)
}
