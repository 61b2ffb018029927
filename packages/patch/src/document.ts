import { MISS, OpticError, withChanges } from '@refracto/core'
import { type Fields, isPlainObject, isRecord } from './json.js'
import { indexOf } from './pointer.js'

type Container = Fields | unknown[]
type Action = 'add' | 'replace' | 'remove'

export function refuse(reason: string): never {
  throw new OpticError('patch', reason)
}

/** Own keys only, so that no pointer reaches a prototype. */
function child(container: unknown, token: string): unknown {
  if (Array.isArray(container)) return container[existingIndex(token, container.length)]
  if (isRecord(container) && Object.hasOwn(container, token)) return container[token]
  return refuse(`there is nothing at ${JSON.stringify(token)}`)
}

function existingIndex(token: string, length: number): number {
  const index = indexOf(token) ?? refuse(`${JSON.stringify(token)} is no array index`)
  return index < length ? index : refuse(`index ${index} is past the array's end`)
}

/** A document being patched. It copies each container once, and then changes its own copy in place. */
export class PatchedDocument {
  root: unknown
  readonly #copies = new Set<unknown>()

  constructor(root: unknown) {
    this.root = root
  }

  get(tokens: readonly string[]): unknown {
    return tokens.reduce(child, this.root)
  }

  /** For when a copy may now be in two places, or known to a class: it must not change any more. */
  disown(): void {
    this.#copies.clear()
  }

  change(action: Action, tokens: readonly string[], value?: unknown): void {
    if (action === 'remove' && !tokens.length) refuse('the whole document cannot be removed')
    const containers = [this.root]
    for (const token of tokens.slice(0, -1)) containers.push(child(containers.at(-1), token))
    this.root = tokens.reduceRight((inner, token, depth) => {
      const container = containers[depth]
      const here = depth === tokens.length - 1 ? action : 'replace'
      if (Array.isArray(container)) return this.#changeArray(container, here, token, inner)
      if (isRecord(container)) return this.#changeRecord(container, here, token, inner)
      return refuse(`there is no object or array to hold ${JSON.stringify(token)}`)
    }, value)
  }

  #changeArray(array: unknown[], action: Action, token: string, value: unknown): Container {
    const adds = action === 'add'
    const index = adds && token === '-' ? array.length : existingIndex(token, array.length + Number(adds))
    if (action === 'replace' && Object.is(array[index], value)) return array
    const copy = this.#copies.has(array) ? array : array.slice()
    this.#copies.add(copy)
    if (action === 'replace') copy[index] = value
    else if (adds) copy.splice(index, 0, value)
    else copy.splice(index, 1)
    return copy
  }

  #changeRecord(record: Fields, action: Action, token: string, value: unknown): object {
    const held = action === 'add' && !Object.hasOwn(record, token) ? MISS : child(record, token)
    if (action !== 'remove' && Object.is(held, value)) return record
    if (this.#copies.has(record)) {
      if (action === 'remove') delete record[token]
      // Assignment would run the __proto__ setter.
      else
        Object.defineProperty(record, token, { value, writable: true, enumerable: true, configurable: true })
      return record
    }
    const copy = withChanges(record, [[token, action === 'remove' ? MISS : value]], 'it')
    if (isPlainObject(record)) this.#copies.add(copy)
    else this.disown()
    return copy
  }
}
