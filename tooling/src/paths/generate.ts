// The code that a person would write for a path, by spreads and as a recipe. The user's keys reach it only as
// JSON literals.

import type { Change, Move } from './moves.js'

const literal = (value: unknown): string => JSON.stringify(value)

/** In an object literal, only a computed `__proto__` is a key. */
const keyOf = (key: string | number): string => (key === '__proto__' ? `[${literal(key)}]` : literal(key))

const indexIn = (list: string, index: number): string =>
  index < 0 ? `${list}.length - ${-index}` : `${index}`

/** What a value must pass, for the moves that only test. */
function testOf(move: Move, value: string): string | undefined {
  if (move.type === 'defined') return `${value} != null`
  return move.type === 'variant' ? `${value}?.[${literal(move.key)}] === ${literal(move.tag)}` : undefined
}

function search({ key, tag }: Move & { type: 'match' }, list: string): string {
  return `${list}.findIndex((element) => element?.[${literal(key)}] === ${literal(tag)})`
}

function isChosen(move: Move, list: string, index: string): string {
  if (move.type !== 'indices') return 'true'
  const within = ([first, last]: readonly [number, number]): string =>
    `(${index} >= ${indexIn(list, first)} && ${index} <= ${indexIn(list, last)})`
  return move.ranges.map(within).join(' || ')
}

/** An expression for the new version of `value`. */
function spreading([move, ...rest]: readonly Move[], value: string): string {
  if (!move) return `change(${value})`
  const [part, slot] = [`part${rest.length}`, `slot${rest.length}`]
  switch (move.type) {
    case 'field':
    case 'key': {
      const member = `${value}[${literal(move.key)}]`
      const copy = `({ ...${value}, ${keyOf(move.key)}: ${spreading(rest, member)} })`
      return move.type === 'field'
        ? copy
        : `(Object.hasOwn(${value}, ${literal(move.key)}) ? ${copy} : ${value})`
    }
    case 'index': {
      const index = indexIn(value, move.key)
      return `(${index} in ${value} ? ${value}.with(${index}, ${spreading(rest, `${value}[${index}]`)}) : ${value})`
    }
    case 'match':
      return `((${slot}) => ${slot} < 0 ? ${value} : ${value}.with(${slot}, ${spreading(rest, `${value}[${slot}]`)}))(${search(move, value)})`
    case 'elements':
      return `${value}.map((${part}) => ${spreading(rest, part)})`
    case 'indices':
      return `${value}.map((${part}, ${slot}) => ${isChosen(move, value, slot)} ? ${spreading(rest, part)} : ${part})`
    case 'values': {
      const copy = `copy${rest.length}`
      const loop = `for (const ${slot} in ${copy}) ${copy}[${slot}] = ${spreading(rest, `${copy}[${slot}]`)}`
      return `((${copy}) => { ${loop}; return ${copy} })({ ...${value} })`
    }
    default:
      return `(${testOf(move, value)} ? ${spreading(rest, value)} : ${value})`
  }
}

/** Statements that change `place`, which can be assigned to. It is read once, since a draft makes that costly. */
function mutating([move, ...rest]: readonly Move[], place: string, value?: string): string {
  if (!move) return `${place} = change(${value ?? place})`
  const slot = `slot${rest.length}`
  if (!value)
    return `const part${rest.length} = ${place}\n${mutating([move, ...rest], place, `part${rest.length}`)}`
  const inner = (key: string): string => mutating(rest, `${value}[${key}]`)
  switch (move.type) {
    case 'field':
      return inner(literal(move.key))
    case 'key':
      return `if (${literal(move.key)} in ${value}) {\n${inner(literal(move.key))}\n}`
    case 'index':
      return `if (${indexIn(value, move.key)} in ${value}) {\n${inner(indexIn(value, move.key))}\n}`
    case 'match':
      return `const ${slot} = ${search(move, value)}\nif (${slot} >= 0) {\n${inner(slot)}\n}`
    case 'elements':
    case 'indices':
      return `for (let ${slot} = 0, end = ${value}.length; ${slot} < end; ${slot}++) if (${isChosen(move, value, slot)}) {\n${inner(slot)}\n}`
    case 'values':
      return `for (const ${slot} of Object.keys(${value})) {\n${inner(slot)}\n}`
    default:
      return `if (${testOf(move, value)}) {\n${mutating(rest, place, value)}\n}`
  }
}

function compile(body: string, change: Change): (source: unknown) => unknown {
  // oxlint-disable-next-line typescript/no-implied-eval -- each path needs code of its own, as handwritten code has
  return new Function('change', `'use strict'\nreturn (source) => {\n${body}\n}`)(change)
}

export function spreadCodeFor(moves: readonly Move[], change: Change): (source: unknown) => unknown {
  return compile(`return ${spreading(moves, 'source')}`, change)
}

export function recipeFor(moves: readonly Move[], change: Change): (draft: unknown) => void {
  return compile(mutating(moves, 'source', 'source'), change)
}
