// A path in each library, built ahead as its best user would build it.

import { recipeFor, spreadCodeFor } from '@refracto/tooling/paths/generate'
import type { Change, Move } from '@refracto/tooling/paths/moves'
import type { Libraries } from '../libraries/index.js'
import type { Operation, Operations } from '../scenario.js'

/** An optic whose path is known only at run time, which none of the libraries' types can follow. */
// oxlint-disable-next-line typescript/no-explicit-any -- see above
type Untyped = any

type Update = (source: unknown) => unknown

interface Speaker<Library> {
  /** The moves that the library has no step for. */
  readonly lacks?: readonly Move['type'][]
  readonly update: (library: Library, moves: readonly Move[], change: Change) => Update
}

/** The test of a `defined`, a `variant` or a `match`. */
function testOf(move: Move): (value: Untyped) => boolean {
  if (move.type !== 'variant' && move.type !== 'match') return (value) => value != null
  const { key, tag } = move
  return (value) => value?.[key] === tag
}

function inRefracto({ optic, path }: Libraries['refracto'], moves: readonly Move[], change: Change): Update {
  const whole = moves.reduce((outer: Untyped, move) => {
    if (move.type === 'field') return outer.prop(move.key)
    if (move.type === 'key' || move.type === 'index') return outer.at(move.key)
    if (move.type === 'indices') return path(outer, move.text)
    if (move.type === 'match') return path(outer, `[${JSON.stringify(move.key)}=$]`, move.tag)
    if (move.type === 'variant') return outer.variant(move.key, move.tag)
    return move.type === 'defined' ? outer.defined() : outer.each()
  }, optic<unknown>())
  return (source) => whole.modify(source, change)
}

function inOpticsTs(O: Libraries['optics-ts'], moves: readonly Move[], change: Change): Update {
  const whole = moves.reduce((outer: Untyped, move) => {
    if (move.type === 'field' || move.type === 'key') return outer.prop(move.key)
    if (move.type === 'index') return outer.at(move.key)
    if (move.type === 'match') return outer.find(testOf(move))
    return move.type === 'elements' ? outer.elems() : outer.when(testOf(move))
  }, O.optic())
  return O.modify(whole)(change)
}

/** It has a module for each kind, and a step that weakens the kind moves on to the next. */
function inMonocle(library: Libraries['monocle-ts'], moves: readonly Move[], change: Change): Update {
  const { L, Op, T, Traversable, RecordTraversable } = library
  let kind: Untyped = L
  let whole: unknown = L.id()
  for (const move of moves) {
    const isMany = move.type === 'elements' || move.type === 'values'
    if (move.type === 'field') whole = kind.prop(move.key)(whole)
    else if (move.type === 'key' || move.type === 'index') whole = kind[move.type](move.key)(whole)
    else if (isMany) whole = kind.traverse(move.type === 'values' ? RecordTraversable : Traversable)(whole)
    else if (move.type === 'match') whole = kind.findFirst(testOf(move))(whole)
    else whole = kind.filter(testOf(move))(whole)
    if (isMany) kind = T
    else if (move.type !== 'field' && kind === L) kind = Op
  }
  return kind.modify(change)(whole)
}

function inEffect(Optic: Libraries['effect'], moves: readonly Move[], change: Change): Update {
  const follow = (start: Untyped, way: readonly Move[]): Untyped =>
    way.reduce((outer, move) => {
      if (move.type === 'field') return outer.key(move.key)
      return move.type === 'key' || move.type === 'index' ? outer.at(move.key) : outer.refine(testOf(move))
    }, start)
  const split = moves.findIndex(({ type }) => type === 'elements')
  if (split < 0) return follow(Optic.id(), moves).modify(change)
  const [list, rest] = [follow(Optic.id(), moves.slice(0, split)), moves.slice(split + 1)]
  // Its traversals do not nest, so an inner one is an update of each element.
  return rest.some(({ type }) => type === 'elements')
    ? list.forEach((element: unknown) => element).modifyAll(inEffect(Optic, rest, change))
    : list.forEach((element: unknown) => follow(element, rest)).modifyAll(change)
}

function inPartialLenses(L: Libraries['partial.lenses'], moves: readonly Move[], change: Change): Update {
  const steps = moves.map((move) => {
    if (move.type === 'field' || move.type === 'key') return String(move.key)
    if (move.type === 'index') return move.key
    if (move.type === 'match') return L.find(testOf(move))
    return move.type === 'elements' ? L.elems : move.type === 'values' ? L.values : L.when(testOf(move))
  })
  const whole = L.compose(...steps)
  return (source) => L.modify(whole, change, source)
}

function inRamda(R: Libraries['ramda'], moves: readonly Move[], change: Change): Update {
  return moves.reduceRight((rest: Update, move): Update => {
    if (move.type === 'field' || move.type === 'key')
      return (source: Untyped) => R.modify(String(move.key), rest, source)
    if (move.type === 'index') return (source: Untyped) => R.adjust(move.key, rest, source)
    if (move.type === 'elements' || move.type === 'values') return (source: Untyped) => R.map(rest, source)
    const test = testOf(move)
    if (move.type === 'match') {
      return (source: Untyped) => {
        const index = R.findIndex(test, source)
        return index < 0 ? source : R.adjust(index, rest, source)
      }
    }
    return (source) => (test(source) ? rest(source) : source)
  }, change)
}

const SPEAKERS: {
  readonly [Name in Exclude<keyof Libraries, 'array methods' | 'compiled' | 'slices'>]: Speaker<
    Libraries[Name]
  >
} = {
  handwritten: { update: (_, moves, change) => spreadCodeFor(moves, change) },
  refracto: { update: inRefracto },
  drafts: {
    update(produce, moves, change) {
      const recipe = recipeFor(moves, change)
      return (source) => produce(source, recipe)
    },
  },
  'optics-ts': { update: inOpticsTs, lacks: ['values', 'indices'] },
  'monocle-ts': { update: inMonocle, lacks: ['indices'] },
  effect: { update: inEffect, lacks: ['values', 'indices', 'match'] },
  'partial.lenses': { update: inPartialLenses, lacks: ['indices'] },
  ramda: { update: inRamda, lacks: ['indices'] },
}

/** Makes one library's update along a path. */
export type UpdateAlong = (moves: readonly Move[], change: Change) => Update

/** An operation for each library that has all the `needed` moves. */
export function operationsWith(
  needed: readonly Move[],
  prepare: (along: UpdateAlong, text: string) => Operation<Untyped>,
): Operations<unknown> {
  const speakers: [string, Speaker<never>][] = Object.entries(SPEAKERS)
  const operations = speakers
    .filter(([, { lacks }]) => !needed.some(({ type }) => lacks?.includes(type)))
    .map(([name, { update }]) => [
      name,
      (library: never, text: string) => prepare((moves, change) => update(library, moves, change), text),
    ])
  return Object.fromEntries(operations)
}

/** Applies `change` along one path, in each library that can. */
export function operationsAlong(moves: readonly Move[], change: Change): Operations<unknown> {
  return operationsWith(moves, (along) => along(moves, change))
}
