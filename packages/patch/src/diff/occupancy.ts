import { item } from './subsequence.js'

/** Which places of a row are taken. It counts those before a place in logarithmic time, as a Fenwick tree. */
export class Occupancy {
  readonly #sums: Int32Array

  constructor(places: number) {
    this.#sums = new Int32Array(places + 1)
  }

  change(place: number, by: 1 | -1): void {
    const sums = this.#sums
    for (let node = place + 1; node < sums.length; node += node & -node) sums[node] = item(sums, node) + by
  }

  countBefore(place: number): number {
    let count = 0
    for (let node = place; node > 0; node -= node & -node) count += item(this.#sums, node)
    return count
  }
}
