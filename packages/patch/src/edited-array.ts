import { append } from '@refracto/functions'

/** After this many insertions and removals in ascending order, more are likely: `diff` makes them so. */
const STREAK = 16

/**
 * A private copy of an array, changed in place. `splice` moves all that follows, so a long run of them would take
 * quadratic time. In such a run the later elements are set aside, and put back as the run passes them.
 */
export class EditedArray {
  readonly array: unknown[]
  /** The elements from `#next` on belong after those of `array`. */
  #aside: unknown[] = []
  #next = 0
  #streak = 0
  #lastIndex = 0

  constructor(source: unknown[]) {
    // `append` copies under the rules of writing, which `slice` does not for a subclass.
    this.array = append<unknown>(undefined)(source)
    this.array.length = source.length
  }

  get length(): number {
    return this.array.length + this.#aside.length - this.#next
  }

  get(index: number): unknown {
    return index < this.array.length ? this.array[index] : this.#aside[this.#next + index - this.array.length]
  }

  set(index: number, value: unknown): void {
    if (index < this.array.length) this.array[index] = value
    else this.#aside[this.#next + index - this.array.length] = value
  }

  insert(index: number, value: unknown): void {
    if (this.#splitAt(index)) this.array.push(value)
    else this.array.splice(index, 0, value)
  }

  remove(index: number): void {
    if (this.#splitAt(index)) this.#next++
    else this.array.splice(index, 1)
  }

  /** Makes `array` whole again. */
  close(): void {
    this.#putBackTo(this.length)
  }

  /** Ends `array` at `index`, if that is worth it, and returns whether it did. */
  #splitAt(index: number): boolean {
    const { array } = this
    this.#streak = index >= this.#lastIndex ? this.#streak + 1 : 0
    this.#lastIndex = index
    if (index < array.length) {
      const isOpen = this.#next < this.#aside.length
      // A subclass's `splice` would call its constructor.
      if (array.constructor === Array && (isOpen || this.#streak < STREAK)) return false
      this.close()
      this.#aside = ([] as unknown[]).concat(array)
      this.#next = array.length = index
    }
    this.#putBackTo(index)
    return true
  }

  #putBackTo(length: number): void {
    for (const { array } = this; array.length < length; this.#next++) {
      if (this.#next in this.#aside) array.push(this.#aside[this.#next])
      else array.length++
    }
  }
}
