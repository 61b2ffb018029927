import { OpticError } from '@refracto/core'
import { PatchedDocument, refuse } from './document.js'
import { equal, type Fields, isRecord, type PatchOperation } from './json.js'
import { parsePointer } from './pointer.js'

function member(operation: Fields, name: string): unknown {
  return Object.hasOwn(operation, name) ? operation[name] : refuse(`it has no "${name}"`)
}

function tokensOf(operation: Fields, name: 'path' | 'from'): string[] {
  const text = member(operation, name)
  return typeof text === 'string' ? parsePointer(text) : refuse(`its "${name}" is not a string`)
}

/** RFC 6902 compares numbers by value, so 0 equals -0. */
const sameValue = (left: unknown, right: unknown): boolean => left === right || Object.is(left, right)

function move(document: PatchedDocument, from: string[], to: string[]): void {
  const value = document.get(from)
  if (from.every((token, depth) => token === to[depth])) {
    if (from.length < to.length) refuse('a value cannot move into itself')
    return
  }
  document.change('remove', from)
  document.change('add', to, value)
}

function applyOne(document: PatchedDocument, operation: unknown): void {
  if (!isRecord(operation)) refuse('it is not an object')
  const op = member(operation, 'op')
  const path = tokensOf(operation, 'path')
  if (op === 'add' || op === 'replace') document.change(op, path, member(operation, 'value'))
  else if (op === 'remove') document.change(op, path)
  else if (op === 'move') move(document, tokensOf(operation, 'from'), path)
  else if (op === 'copy') {
    const value = document.get(tokensOf(operation, 'from'))
    if (typeof value === 'object') document.disown()
    document.change('add', path, value)
  } else if (op !== 'test') refuse('its "op" is none of add, remove, replace, move, copy and test')
  else if (!equal(document.get(path), member(operation, 'value'), sameValue))
    refuse('the test found another value')
}

/**
 * Applies RFC 6902 operations, all or none. The source is not changed, and the result shares what the patch left
 * alone. A patch that is malformed or does not apply throws `patch`, with the operation's index.
 *
 * @example
 * applyPatch({ a: [1] }, [{ op: 'add', path: '/a/-', value: 2 }]) // { a: [1, 2] }
 */
export function applyPatch<S>(source: S, operations: readonly PatchOperation[]): S {
  if (!Array.isArray(operations)) refuse('A patch is an array of operations.')
  const document = new PatchedDocument(source)
  for (const [index, operation] of (operations as unknown[]).entries()) {
    try {
      applyOne(document, operation)
    } catch (error) {
      if (!(error instanceof OpticError)) throw error
      const place =
        isRecord(operation) && typeof operation.path === 'string'
          ? `, at ${JSON.stringify(operation.path)},`
          : ''
      refuse(`Operation ${index} of the patch${place} fails: ${error.message}`)
    }
  }
  // Whether a patch keeps the type is known only to whoever made it.
  return document.get([]) as S
}
