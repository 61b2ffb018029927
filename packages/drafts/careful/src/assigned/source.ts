import { draftBehind, isReference } from '@refracto/kernel'
import { forEachHeld } from '../drafts/contents.js'

/**
 * The objects of a recipe's source. Nothing but looking tells one of them from an object that the recipe made, and a
 * store's state may have changed since the last recipe. So each looks afresh, when first asked and as far as needed.
 */
export class SourceObjects {
  readonly #found = new Set<object>()
  readonly #pending: object[] = []

  constructor(source: object) {
    this.#note(source)
  }

  #note(value: object): void {
    if (this.#found.has(value)) return
    this.#found.add(value)
    this.#pending.push(value)
  }

  has(value: object): boolean {
    while (!this.#found.has(value)) {
      const container = this.#pending.pop()
      if (!container) return false
      this.#enter(container)
    }
    return true
  }

  #enter(container: object): void {
    // A recipe inside another has that one's drafts for its source.
    const outer = draftBehind(container)
    if (outer) this.#note(outer.origin)
    else forEachHeld(container, (held, key) => this.#noteField(container, held, key))
  }

  #noteField(container: object, held: object, key: PropertyKey | undefined): void {
    this.#note(held)
    // A store's Proxy hands out a Proxy for what it holds.
    const read: unknown = key === undefined ? held : Reflect.get(container, key)
    if (read !== held && isReference(read)) this.#note(read)
  }
}
