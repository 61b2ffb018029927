import type { OpticFunction } from '@refracto/core'
import fc from 'fast-check'

type Entry = readonly [optic: unknown, source: fc.Arbitrary<unknown>, focus: fc.Arbitrary<unknown>]

interface Point {
  x: number
  y: number
}

type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number }

const number = fc.integer({ min: -9, max: 9 })
const even = number.map((n) => n * 2)
const isEven = (n: number): boolean => n % 2 === 0
const key = fc.constantFrom('a', 'b', 'c')
const numbers = fc.array(number, { maxLength: 4 })
const record = fc.dictionary(key, number)
const map = record.map((fields) => new Map(Object.entries(fields)))
const point = fc.record({ x: number, y: number })
const circle = fc.record({ kind: fc.constant('circle'), radius: number }, { noNullPrototype: true })
const shape = fc.oneof(circle, fc.record({ kind: fc.constant('square'), side: number }), fc.constant(null))
const word = fc.stringMatching(/^[a-c]{1,3}$/)

/** Every step, and every kind, with data that fits. */
export function catalogue(optic: OpticFunction): Entry[] {
  const list = optic<number[]>()
  return [
    [optic<number>(), number, number],
    [optic<number>().iso(String, Number), number, number.map(String)],
    [optic<Point>().prop('x'), point, number],
    [optic<[Point, number]>().prop(0).prop('y'), fc.tuple(point, number), number],
    [optic<Record<string, number>>().entry('a'), record, fc.option(number, { nil: undefined })],
    [optic<Map<string, number>>().entry('a'), map, fc.option(number, { nil: undefined })],
    [
      optic<Record<string, number>>().pick('a', 'b'),
      record,
      fc.dictionary(fc.constantFrom('a', 'b'), number, { noNullPrototype: true }),
    ],
    [optic<Point | null>().orElse({ x: 0, y: 0 }).prop('x'), fc.option(point), number],
    [
      optic<Point>().lens(
        ({ x, y }) => x + y,
        (old, sum) => ({ ...old, x: sum - old.y }),
      ),
      point.map((p) => ({ ...p })),
      number,
    ],
    [optic<number | null>().defined(), fc.option(number), number],
    [optic<Shape | null>().variant('kind', 'circle'), shape, circle],
    [
      optic<number>().prism(
        (n) => (isEven(n) ? n / 2 : undefined),
        (half) => half * 2,
      ),
      number,
      number,
    ],
    [list.at(-1), numbers, number],
    [optic<Record<string, number>>().at('a'), record, number],
    [optic<Map<string, number>>().at('a'), map, number],
    [list.find(isEven), numbers, even],
    [optic<number>().when(isEven), number, number],
    [
      optic<number[]>().optional(
        (all) => all[0],
        (all, first) => [first, ...all.slice(1)],
      ),
      numbers,
      number,
    ],
    [list.each(), numbers, number],
    [list.each(isEven), numbers, even],
    [optic<Record<string, number>>().each(), record, number],
    [optic<Map<string, number>>().each(), map, number],
    [optic<Set<number>>().each(), numbers.map((members) => new Set(members)), number],
    [
      optic<(Shape | null)[]>().each().variant('kind', 'circle').prop('radius'),
      fc.array(shape, { maxLength: 4 }),
      number,
    ],
    [
      optic<string>().traversal(
        (text) => text.split(' '),
        (_, words) => words.join(' '),
      ),
      fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join(' ')),
      word,
    ],
    [list.setter<number>((all, f) => all.map(f)), numbers, number],
    [list.getter((all) => all.length), numbers, number],
    [list.at(0).getter(Math.abs), numbers, number],
    [list.fold((all) => [...all].reverse()), numbers, number],
  ]
}
