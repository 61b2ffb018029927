import { copyWith, MISS, sortOf, withChanges } from '@refracto/core'
import type { Fields } from '../json.js'
import { type Action, Edited, refuse } from './edited.js'
import { leavesOf, lookUp, type Rope, run, single, spliced } from './rope.js'

interface Write {
  readonly key: string
  /** MISS if the key was removed. */
  readonly value: unknown
  /** When the key was added, which decides its place among the new ones. It is 0 where it keeps its place. */
  readonly addedAt: number
}

/** More keys than any patch can name. */
const SLOTS = 2 ** 30

export class EditedRecord extends Edited {
  readonly #base: Fields
  /** Where in the rope each key's write is. All views that come from one share it, and it only grows. */
  readonly #slots: Map<string, number> | undefined
  readonly #writes: Rope<Write>
  readonly #edits: number

  constructor(base: Fields, slots?: Map<string, number>, writes: Rope<Write> = run(0, SLOTS), edits = 0) {
    super()
    this.#base = base
    this.#slots = slots
    this.#writes = writes
    this.#edits = edits
  }

  #writeAt(key: string): Write | undefined {
    const slot = this.#slots?.get(key)
    const found = slot === undefined ? 0 : lookUp(this.#writes, slot)
    return typeof found === 'number' ? undefined : found.item
  }

  /** Own keys only, so that no pointer reaches a prototype. */
  #held(key: string): unknown {
    const write = this.#writeAt(key)
    if (write) return write.value
    return Object.hasOwn(this.#base, key) ? this.#base[key] : MISS
  }

  child(key: string): unknown {
    const held = this.#held(key)
    return held === MISS ? refuse(`there is nothing at ${JSON.stringify(key)}`) : held
  }

  after(action: Action, key: string, given: unknown): Edited {
    const held = action === 'add' ? this.#held(key) : this.child(key)
    const value = action === 'remove' ? MISS : given
    if (Object.is(held, value)) return this
    this.#assertWritable(key, value)
    const slots = this.#slots ?? new Map<string, number>()
    const slot = slots.get(key) ?? slots.size
    slots.set(key, slot)
    const edits = this.#edits + 1
    const addedAt = held === MISS ? edits : (this.#writeAt(key)?.addedAt ?? 0)
    const writes = spliced(this.#writes, slot, 1, single({ key, value, addedAt }))
    return new EditedRecord(this.#base, slots, writes, edits)
  }

  /** What a class would refuse at the end is tried now, so that the error names its operation. */
  #assertWritable(key: string, value: unknown): void {
    const base = this.#base
    if (sortOf(base) === 'plain') return
    const isDoubtful =
      copyWith in base
        ? value === MISS
        : !Object.hasOwn(base, key) && (key in base || sortOf(base) === 'collection')
    if (isDoubtful) withChanges(base, [[key, value]], 'it')
  }

  get #allWrites(): Write[] {
    return leavesOf(this.#writes).flatMap((leaf) => ('item' in leaf ? [leaf.item] : []))
  }

  protected written(): unknown[] {
    return this.#allWrites.map(({ value }) => value)
  }

  protected build(real: (value: unknown) => unknown): object {
    const writes = this.#allWrites
    writes.sort((a, b) => a.addedAt - b.addedAt)
    const changes = writes.flatMap(({ key, value, addedAt }): [string, unknown][] => {
      const change: [string, unknown] = [key, real(value)]
      // A key that was removed and added again goes to the end.
      return addedAt && Object.hasOwn(this.#base, key) ? [[key, MISS], change] : [change]
    })
    return withChanges(this.#base, changes, 'applyPatch')
  }
}
