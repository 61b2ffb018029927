import type { Patch } from './patch.js'

/** A change to an array, at an index. With no `op`, the array is cut there. */
type Edit = readonly [op: Patch['op'] | undefined, index: number, value: unknown]

/** What a container would hold after some patches, which leave it as it is. The cost is theirs, and not its size's. */
export class Rehearsal {
  /** An array's length. */
  length: number
  private readonly written = new Map<unknown, unknown>()
  private readonly edits: Edit[] = []

  constructor(private readonly container: object) {
    this.length = Array.isArray(container) ? container.length : 0
  }

  private slotOf(key: unknown): unknown {
    return typeof key === 'number' && !(this.container instanceof Map) ? `${key}` : key
  }

  /** In an array, `key` is an index or `length`. */
  apply(op: Patch['op'], key: unknown, value: unknown): void {
    const { length } = this
    if (typeof key === 'number' && Array.isArray(this.container)) {
      this.edits.push([op, op === 'add' ? Math.min(key, length) : key, value])
      if (op === 'replace') this.length = Math.max(length, key + 1)
      else if (op === 'add') this.length++
      else if (key < length) this.length--
    } else if (Array.isArray(this.container))
      this.edits.push([undefined, (this.length = Number(value)), undefined])
    else this.written.set(this.slotOf(key), value)
  }

  /** `read` says what the container itself holds. */
  partAt(key: unknown, read: (container: object, key: unknown) => unknown): unknown {
    if (this.written.has(this.slotOf(key))) return this.written.get(this.slotOf(key))
    if (!this.edits.length) return read(this.container, key)
    if (key === 'length') return this.length
    let index = Number(key)
    for (let number = this.edits.length; number--;) {
      const [op, at, value] = this.edits[number] as Edit
      if (index < at) continue
      if (op === 'remove') index++
      else if (index === at || !op) return value
      else if (op === 'add') index--
    }
    return read(this.container, index)
  }
}
