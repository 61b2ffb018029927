import { keepsFields, OpticError } from '@refracto/core'
import { equal, type Fields, type PatchOperation } from '../json.js'
import { parsePointer } from '../pointer.js'
import { changed, valueAt } from './document.js'
import { Edited, refuse } from './edited.js'

function member(operation: Fields, name: string): unknown {
  return Object.hasOwn(operation, name) ? operation[name] : refuse(`it has no "${name}"`)
}

function tokensOf(operation: Fields, name: 'path' | 'from'): string[] {
  const text = member(operation, name)
  return typeof text === 'string' ? parsePointer(text) : refuse(`its "${name}" is not a string`)
}

function moved(document: unknown, from: string[], to: string[]): unknown {
  const value = valueAt(document, from)
  const isInside = from.every((token, depth) => token === to[depth])
  if (!isInside) return changed(changed(document, 'remove', from), 'add', to, value)
  return from.length < to.length ? refuse('a value cannot move into itself') : document
}

function applied(document: unknown, operation: unknown): unknown {
  if (!keepsFields(operation)) refuse('it is not an object')
  const op = member(operation, 'op')
  const path = tokensOf(operation, 'path')
  if (op === 'add' || op === 'replace') return changed(document, op, path, member(operation, 'value'))
  if (op === 'remove') return changed(document, op, path)
  if (op === 'move') return moved(document, tokensOf(operation, 'from'), path)
  if (op === 'copy') return changed(document, 'add', path, valueAt(document, tokensOf(operation, 'from')))
  if (op !== 'test') refuse('its "op" is none of add, remove, replace, move, copy and test')
  const passes = equal(Edited.real(valueAt(document, path)), member(operation, 'value'))
  return passes ? document : refuse('the test found another value')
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
  let document: unknown = source
  for (const [index, operation] of (operations as unknown[]).entries()) {
    try {
      document = applied(document, operation)
    } catch (error) {
      if (!(error instanceof OpticError)) throw error
      const place =
        keepsFields(operation) && typeof operation.path === 'string'
          ? `, at ${JSON.stringify(operation.path)},`
          : ''
      refuse(`Operation ${index} of the patch${place} fails: ${error.message}`)
    }
  }
  // Whether a patch keeps the type is known only to whoever made it.
  return Edited.real(document) as S
}
