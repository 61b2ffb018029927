// The digits of numbers that are no longer where the text had them.

import type { Parsed, Spellings } from './parse.js'
import { FITS, type Numeral, type Printed, type Refuse, wayTo } from './print.js'
import { keyOf, survives } from './spellings.js'

/** How to write `count` equal doubles that are not where the text had them, given its spellings that are `left` over. */
function spellingOfMoved(value: number, count: number, all: Spellings, left: Spellings): string | undefined {
  const spare = [...left].filter(([, times]) => times > 0)
  const [only] = spare
  if (only && spare.length === 1 && count <= only[1]) return only[0]
  // One more of a long id may be a copy of it, or the number that it rounds to.
  const suspects = Math.abs(value) > Number.MAX_SAFE_INTEGER ? [...all] : spare
  return suspects.every(([spelling]) => survives(spelling)) ? String(value) : undefined
}

/** Gives each numeral its spelling. It returns the first that could be either of two numbers, if there is one. */
export function spell(printed: Printed, { numbers }: Parsed, refuse: Refuse): Numeral | undefined {
  const groups = new Map<unknown, Numeral[]>()
  for (const numeral of printed) {
    if (typeof numeral === 'string') continue
    const key = keyOf(numeral.value)
    const group = groups.get(key)
    if (group) group.push(numeral)
    else if (numbers.has(key)) groups.set(key, [numeral])
    else if (!numeral.spelling && !Number.isFinite(numeral.value))
      refuse(FITS, numeral.value, wayTo(numeral.level, numeral.key))
  }
  for (const [key, group] of groups) {
    const all = numbers.get(key) as Spellings
    const left = new Map(all)
    for (const { spelling } of group) if (spelling) left.set(spelling, (left.get(spelling) ?? 0) - 1)
    const moved = group.filter(({ spelling }) => !spelling)
    if (!moved[0]) continue
    const spelling = spellingOfMoved(moved[0].value, moved.length, all, left)
    if (!spelling) return moved[0]
    for (const numeral of moved) numeral.spelling = spelling
  }
  return undefined
}

export function refuseDoubt({ value, level, key }: Numeral, { numbers }: Parsed, refuse: Refuse): never {
  const spellings = new Set([...(numbers.get(keyOf(value))?.keys() ?? [])].slice(0, 2)).add(String(value))
  const either = [...spellings]
    .slice(0, 2)
    .map((spelling) => spelling.slice(0, 40))
    .join(' or ')
  const advice = `It could be ${either}, which read as one double. Keep such numbers in strings.`
  return refuse('a number whose digits it knows', value, wayTo(level, key), advice)
}
