import { OpticError } from '@refracto/core'
import { compareArrays } from './arrays.js'
import { type Comparison, type Fields, type Findings, isPlainObject, type PatchOperation } from './json.js'
import { escapeToken } from './pointer.js'

function* compareObjects(parent: string, before: Fields, after: Fields): Findings {
  const pathOf = (key: string): string => `${parent}/${escapeToken(key)}`
  for (const key of Object.keys(before)) {
    if (!Object.hasOwn(after, key)) yield { op: 'remove', path: pathOf(key) }
    else if (!Object.is(before[key], after[key]))
      yield { op: 'compare', path: pathOf(key), before: before[key], after: after[key] }
  }
  for (const key of Object.keys(after)) {
    if (!Object.hasOwn(before, key)) yield { op: 'add', path: pathOf(key), value: after[key] }
  }
}

/**
 * The RFC 6902 operations that turn `before` into `after`. It never enters a subtree that both share, so the diff
 * of an immutable update is cheap. Anything but plain objects and arrays is replaced whole. A cycle throws `limit`.
 *
 * @example
 * diff({ a: 1 }, { a: 2 }) // [{ op: 'replace', path: '/a', value: 2 }]
 */
export function diff(before: unknown, after: unknown): PatchOperation[] {
  const operations: PatchOperation[] = []
  // The comparisons from the root down, kept here so that depth overflows no stack.
  const open: [Comparison, Findings][] = []
  const [beforeAncestors, afterAncestors] = [new Set(), new Set()]

  function enter(comparison: Comparison): void {
    const { path, before, after } = comparison
    if (Object.is(before, after)) return
    const findings =
      Array.isArray(before) && Array.isArray(after)
        ? compareArrays(path, before, after)
        : isPlainObject(before) && isPlainObject(after) && compareObjects(path, before, after)
    if (!findings) operations.push({ op: 'replace', path, value: after })
    else if (beforeAncestors.has(before) || afterAncestors.has(after)) {
      throw new OpticError('limit', `diff met a cycle at ${JSON.stringify(path)}.`)
    } else {
      open.push([comparison, findings])
      beforeAncestors.add(before)
      afterAncestors.add(after)
    }
  }

  enter({ op: 'compare', path: '', before, after })
  for (let innermost = open.at(-1); innermost; innermost = open.at(-1)) {
    const [comparison, findings] = innermost
    const next = findings.next()
    if (next.done) {
      open.pop()
      beforeAncestors.delete(comparison.before)
      afterAncestors.delete(comparison.after)
    } else if (next.value.op === 'compare') enter(next.value)
    else operations.push(next.value)
  }
  return operations
}
