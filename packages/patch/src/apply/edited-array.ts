import { copyWith, withChanges } from '@refracto/core'
import { append } from '@refracto/functions'
import { indexOf } from '../pointer.js'
import { type Action, Edited, refuse } from './edited.js'
import { leavesOf, lookUp, type Rope, run, single, spliced } from './rope.js'

function indexBelow(limit: number, token: string): number {
  const index = indexOf(token) ?? refuse(`${JSON.stringify(token)} is no array index`)
  return index < limit ? index : refuse(`index ${index} is past the array's end`)
}

export class EditedArray extends Edited {
  readonly #base: unknown[]
  readonly #elements: Rope<unknown>

  constructor(base: unknown[], elements: Rope<unknown>) {
    super()
    this.#base = base
    this.#elements = elements
  }

  static of(base: unknown[]): EditedArray {
    return new EditedArray(base, run(0, base.length))
  }

  get #length(): number {
    return this.#elements?.length ?? 0
  }

  child(token: string): unknown {
    const found = lookUp(this.#elements, indexBelow(this.#length, token))
    return typeof found === 'number' ? this.#base[found] : found.item
  }

  after(action: Action, token: string, value: unknown): Edited {
    if (action === 'replace' && Object.is(this.child(token), value)) return this
    const isInsertion = action === 'add'
    const length = this.#length
    const index = isInsertion && token === '-' ? length : indexBelow(isInsertion ? length + 1 : length, token)
    if (action === 'remove' && copyWith in this.#base)
      refuse('an array with [copyWith] cannot lose an element')
    const inserted = action === 'remove' ? undefined : single(value)
    return new EditedArray(this.#base, spliced(this.#elements, index, isInsertion ? 0 : 1, inserted))
  }

  protected written(): unknown[] {
    return leavesOf(this.#elements).map((leaf) => 'item' in leaf && leaf.item)
  }

  protected build(real: (value: unknown) => unknown): object {
    const base = this.#base
    // `append` copies under the rules of writing, which keep a subclass and its fields.
    const copy = copyWith in base ? [] : append<unknown>(undefined)(base)
    copy.length = 0
    for (const leaf of leavesOf(this.#elements)) {
      if ('item' in leaf) copy[copy.length] = real(leaf.item)
      else copyRun(base, leaf.start, leaf.length, copy)
    }
    if (!(copyWith in base)) return copy
    const changes = [...copy.entries()].filter(
      ([index, now]) => index >= base.length || !Object.is(now, base[index]),
    )
    return withChanges(base, changes, 'applyPatch')
  }
}

function copyRun(base: unknown[], start: number, length: number, copy: unknown[]): void {
  for (let index = start; index < start + length; index++) {
    if (index in base) copy[copy.length] = base[index]
    else copy.length++
  }
}
