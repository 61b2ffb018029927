/** No one mistypes a longer name, and the distance takes quadratic time. */
const LONGEST_NAME = 64

/** The number of insertions, deletions, replacements and swaps of neighbours from one text to the other. */
function distance(from: string, to: string): number {
  let older: number[] = []
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (let row = 1; row <= from.length; row++) {
    const current = [row]
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]
      const costs = [previous[column], current[column - 1], swapped ? older[column - 2] : undefined]
      const replacing = (previous[column - 1] ?? 0) + Number(from[row - 1] !== to[column - 1])
      current[column] = Math.min(replacing, ...costs.map((cost) => (cost ?? Infinity) + 1))
    }
    ;[older, previous] = [previous, current]
  }
  return previous[to.length] ?? 0
}

/** The name most like `wanted`, whatever the case of its letters. */
export function nearest(wanted: string, names: readonly string[]): string | undefined {
  const folded = (name: string): string => name.slice(0, LONGEST_NAME).toLowerCase()
  let best: string | undefined
  let least = Infinity
  for (const name of names) {
    const cost = distance(folded(wanted), folded(name))
    if (cost < least) [best, least] = [name, cost]
  }
  return best
}
