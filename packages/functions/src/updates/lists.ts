import { blame, copyElements, type Update, type WrongKind, wrongShape } from '@refracto/core'
import { asArray, joined, type List, withElements } from '../elements.js'
import { refuseSource } from './arguments.js'

/** An index from the start, for one that may count from the end. `last` is the highest that is in range. */
function placeIn(list: unknown[], index: number, last: number, name: string): number {
  const place = index < 0 ? list.length + index : index
  const fits = Number.isInteger(index) && place >= 0 && place <= last
  return fits ? place : wrongShape(`an array with a place ${String(index)}`, list, name)
}

function inserting(
  name: string,
  placeOf: (list: unknown[]) => number,
  added: unknown[],
): (list: never) => unknown {
  return function update(source: unknown): unknown {
    try {
      const list = asArray(source, name)
      const [place, elements] = [placeOf(list), copyElements(list)]
      const longer =
        place === list.length
          ? joined(elements, added)
          : joined(elements.slice(0, place), added, elements.slice(place))
      return withElements(list, longer, name)
    } catch (error) {
      throw blame(error, update, source)
    }
  }
}

/**
 * An update that adds elements at the end of an array.
 * @example items.modify(append(sword, shield))
 */
export function append<Known extends List = never>(
  ...elements: NoInfer<ElementsFor<Known, 'end'>>
): Update<Known>
/** The same, outside `modify`, where the elements decide the type. */
export function append<Element>(...elements: Element[]): (list: readonly Element[]) => Element[]
export function append(...elements: unknown[]): (list: never) => unknown {
  return inserting('append', (list) => list.length, elements)
}

/**
 * An update that adds elements at the start of an array.
 * @example history.modify(prepend(entry))
 */
export function prepend<Known extends List = never>(
  ...elements: NoInfer<ElementsFor<Known, 'start'>>
): Update<Known>
/** The same, outside `modify`, where the elements decide the type. */
export function prepend<Element>(...elements: Element[]): (list: readonly Element[]) => Element[]
export function prepend(...elements: unknown[]): (list: never) => unknown {
  return inserting('prepend', () => 0, elements)
}

/**
 * An update that adds elements before an index, or at the length. A negative index counts from the end.
 * @example cards.modify(insertAt(2, card))
 */
export function insertAt<Known extends List = never>(
  index: number,
  ...elements: NoInfer<ElementsFor<Known, 'anywhere'>>
): Update<Known>
/** The same, outside `modify`, where the elements decide the type. */
export function insertAt<Element>(
  index: number,
  ...elements: Element[]
): (list: readonly Element[]) => Element[]
export function insertAt(index: number, ...elements: unknown[]): (list: never) => unknown {
  if (Array.isArray(index)) refuseSource('insertAt', 'index, element')
  return inserting('insertAt', (list) => placeIn(list, index, list.length, 'insertAt'), elements)
}

/**
 * An update that moves the element at `from`, so that it is at `to`. A negative index counts from the end.
 * @example cards.modify(move(0, -1))
 */
export function move(
  from: number,
  to: number,
): <Known extends readonly unknown[]>(list: Known & Reorderable[Sort<Known>]) => Known
export function move(from: number, to: number): (list: never) => unknown {
  if (Array.isArray(from)) refuseSource('move', 'from, to')
  return function update(source: unknown): unknown {
    try {
      const list = asArray(source, 'move')
      const [oldPlace, newPlace] = [from, to].map((index) =>
        placeIn(list, index, list.length - 1, 'move'),
      ) as [number, number]
      const elements = copyElements(list)
      const moved = elements.splice(oldPlace, 1)
      return withElements(list, joined(elements.slice(0, newPlace), moved, elements.slice(newPlace)), 'move')
    } catch (error) {
      throw blame(error, update, source)
    }
  }
}

// What may be done to a tuple, so that each of its places holds what its type says still.

/** Each place that a tuple names, as an array of what it holds. */
type Places<Known extends readonly unknown[]> =
  | { [Index in keyof Known & `${number}`]: Required<Known>[Index][] }[keyof Known & `${number}`]
  | (Known extends readonly [...unknown[], infer Last] ? Last[] : never)

type Misfit<Elements, Place> = Place extends unknown ? (Elements extends Place ? never : 'mixed') : never

/** A list that names a place at one of its ends. A plain array has no field `0`, and so is not of the first type. */
type Tuple = { readonly 0?: unknown } | readonly [...unknown[], unknown]

/** Whether each of a list's elements fits each of its places. */
type Sort<Known extends readonly unknown[]> = Known extends Tuple
  ? [Misfit<Required<Known>[number][], Places<Known>>] extends [never]
    ? 'uniform'
    : 'mixed'
  : 'uniform'

/** A table, in which the compiler looks a type parameter up by its constraint. */
type Reorderable = {
  uniform: unknown
  mixed: WrongKind<'the places of this tuple have different types, so its elements cannot move'>
}

type Fitting<Known extends readonly unknown[], Where, Element = Known[number]> = Element extends unknown
  ? { start: [Element, ...Known]; end: [...Known, Element]; anywhere: unknown }[Where &
      ('start' | 'end' | 'anywhere')] extends Readonly<Known>
    ? Element
    : never
  : never

/** None for a tuple that cannot grow, or where no list is known, so that the next overload applies. */
type ElementsFor<Known extends readonly unknown[], Where> = number extends Known['length']
  ? 'mixed' extends Sort<Known>
    ? Fitting<Known, Where>[]
    : Known[number][]
  : never
