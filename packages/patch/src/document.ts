import { MISS, OpticError, withChanges } from '@refracto/core'
import { EditedArray } from './edited-array.js'
import { type Fields, isPlainObject, isRecord } from './json.js'
import { indexOf } from './pointer.js'

type Container = Fields | unknown[]
type Action = 'add' | 'replace' | 'remove'

export function refuse(reason: string): never {
  throw new OpticError('patch', reason)
}

function existingIndex(token: string, length: number): number {
  const index = indexOf(token) ?? refuse(`${JSON.stringify(token)} is no array index`)
  return index < length ? index : refuse(`index ${index} is past the array's end`)
}

/** A document being patched. It copies each container once, and then changes its own copy in place. */
export class PatchedDocument {
  #root: unknown
  readonly #records = new Set<unknown>()
  readonly #arrays = new Map<unknown, EditedArray>()

  constructor(root: unknown) {
    this.#root = root
  }

  /** The value at a place, whole. */
  get(tokens: readonly string[]): unknown {
    const value = tokens.reduce((container, token) => this.#child(container, token), this.#root)
    if (typeof value === 'object') this.#closeArrays()
    return value
  }

  /** For when a copy may now be in two places, or known to a class: it must not change any more. */
  disown(): void {
    this.#closeArrays()
    this.#arrays.clear()
    this.#records.clear()
  }

  #closeArrays(): void {
    for (const edited of this.#arrays.values()) edited.close()
  }

  /** Own keys only, so that no pointer reaches a prototype. */
  #child(container: unknown, token: string): unknown {
    if (Array.isArray(container)) {
      const edited = this.#arrays.get(container)
      const index = existingIndex(token, (edited ?? container).length)
      return edited ? edited.get(index) : container[index]
    }
    if (isRecord(container) && Object.hasOwn(container, token)) return container[token]
    return refuse(`there is nothing at ${JSON.stringify(token)}`)
  }

  change(action: Action, tokens: readonly string[], value?: unknown): void {
    if (action === 'remove' && !tokens.length) refuse('the whole document cannot be removed')
    const containers = [this.#root]
    for (const token of tokens.slice(0, -1)) containers.push(this.#child(containers.at(-1), token))
    this.#root = tokens.reduceRight((inner, token, depth) => {
      const container = containers[depth]
      const here = depth === tokens.length - 1 ? action : 'replace'
      if (Array.isArray(container)) return this.#changeArray(container, here, token, inner)
      if (isRecord(container)) return this.#changeRecord(container, here, token, inner)
      return refuse(`there is no object or array to hold ${JSON.stringify(token)}`)
    }, value)
  }

  #changeArray(array: unknown[], action: Action, token: string, value: unknown): Container {
    if (action === 'replace' && Object.is(this.#child(array, token), value)) return array
    const edited = this.#arrays.get(array) ?? new EditedArray(array)
    this.#arrays.set(edited.array, edited)
    const { length } = edited
    if (action === 'add') edited.insert(token === '-' ? length : existingIndex(token, length + 1), value)
    else if (action === 'remove') edited.remove(existingIndex(token, length))
    else edited.set(existingIndex(token, length), value)
    return edited.array
  }

  #changeRecord(record: Fields, action: Action, token: string, value: unknown): object {
    const held = action === 'add' && !Object.hasOwn(record, token) ? MISS : this.#child(record, token)
    if (action !== 'remove' && Object.is(held, value)) return record
    if (this.#records.has(record)) {
      if (action === 'remove') delete record[token]
      // Assignment would run the __proto__ setter.
      else
        Object.defineProperty(record, token, { value, writable: true, enumerable: true, configurable: true })
      return record
    }
    const isPlain = isPlainObject(record)
    if (!isPlain) this.disown()
    const copy = withChanges(record, [[token, action === 'remove' ? MISS : value]], 'it')
    if (isPlain) this.#records.add(copy)
    return copy
  }
}
