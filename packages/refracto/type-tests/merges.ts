// What merge and mergeDeep take leaves a value of the type that it was.

import { merge, mergeDeep, optic, type Update } from 'refracto'
import { expectTypeOf } from 'vitest'
import { persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import type { Json, Tree } from './data.js'

interface Pair {
  a: number
  b: number
}

type Shape = { x: number; style: Pair } & (
  | { kind: 'circle'; radius: number }
  | { kind: 'square'; side: number }
)

class Size {
  w = 1
  h = 2
}

interface Settings {
  font: { face: string; size: number; margins: Pair }
  maybe?: Pair
  loose: Partial<Pair>
  list: Pair[]
  byId: Record<number, Pair>
  byName: Record<string, Pair>
  byPattern: Record<`u${string}`, Pair>
  fixed: Record<'left' | 'right', Pair>
  shape: Shape
  ui: { n: number; open(name: string): void }
  size: Size
  when: Date
  url: URL
  element: HTMLElement
  error: Error
  json: Json
  tree: Tree
}

declare const settings: Settings
declare const shape: Shape
const { modify } = optic<Settings>()
const shapes = optic<Shape>()
const pair = { a: 1, b: 2 }

export function typos() {
  const typo = { font: { size: 1, fcae: 'x' } }
  // @ts-expect-error no such field
  modify(mergeDeep({ font: { fcae: 'x' } }))
  // @ts-expect-error nor beside one that is right
  modify(mergeDeep({ font: { size: 1, fcae: 'x' } }))
  // @ts-expect-error nor beside all of them
  modify(mergeDeep({ font: { margins: { a: 1, b: 2, c: 3 } } }))
  // @ts-expect-error nor at the top
  modify(mergeDeep({ fnot: { size: 1 } }))
  // @ts-expect-error nor in a variable
  modify(mergeDeep(typo))
  // @ts-expect-error nor among optional fields
  modify(mergeDeep({ loose: { a: 1, c: 1 } }))
  // @ts-expect-error nor in a record's value
  modify(mergeDeep({ byId: { 7: { a: 1, b: 2, c: 3 } } }))
  // @ts-expect-error nor in a recursive type
  modify(mergeDeep({ tree: { next: { lable: '' } } }))
  // @ts-expect-error nor with a type argument
  mergeDeep<Settings>({ font: { fcae: 'x' } })
  // @ts-expect-error no object
  modify(mergeDeep({ font: 1 }))
  // @ts-expect-error no object
  modify(mergeDeep({ font: [] }))
  const wider = { ...pair, c: 3 }
  modify(mergeDeep({ font: { margins: wider } }))
  optic<Pair>().modify(mergeDeep(wider))
}

export function records(id: number, name: string) {
  modify(
    mergeDeep({ byId: { 7: pair }, byName: { 7: pair }, byPattern: { u1: pair }, fixed: { left: { a: 1 } } }),
  )
  modify(mergeDeep({ byId: { [id]: pair }, byName: { [name]: pair }, json: { a: [1] } }))
  // @ts-expect-error there may be no 7
  modify(mergeDeep({ byId: { 7: { a: 1 } } }))
  // @ts-expect-error there may be no u1
  modify(mergeDeep({ byPattern: { u1: { a: 1 } } }))
  // @ts-expect-error it may be missing
  modify(mergeDeep({ maybe: { a: 1 } }))
}

export function variants() {
  shapes.modify(merge({ x: 1 }))
  shapes.modify(merge({ kind: 'square', side: 1 }))
  shapes.modify(merge(shape))
  expectTypeOf(merge({ kind: 'square', side: 1 })(shape)).toEqualTypeOf<Shape>()
  optic<{ is: 'idle' } | { is: 'busy' } | { is: 'done'; n: 1 }>().modify(merge({ is: 'busy' }))
  optic<{ is: 'a'; n: 1 } | { is: 'b'; n: 1 | 2 }>().modify(merge({ n: 1 }))
  modify(mergeDeep({ shape: { style: { a: 1 } } }))
  modify(mergeDeep({ shape: { kind: 'square', side: 1, style: { a: 1 } } }))
  // @ts-expect-error a square needs a side
  shapes.modify(merge({ kind: 'square' }))
  // @ts-expect-error a square needs a side
  merge<Shape>({ kind: 'square' })
  // @ts-expect-error a square needs a side
  merge({ kind: 'square' })(shape)
  // @ts-expect-error a square needs a side
  shapes.modify(mergeDeep({ kind: 'square' }))
  // @ts-expect-error a square needs a side
  modify(mergeDeep({ shape: { kind: 'square', radius: 1 } }))
  // @ts-expect-error it may be a square
  shapes.modify(merge({ radius: 1 }))
  // @ts-expect-error it suits only one variant
  optic<{ is: 'a'; n: 1 } | { is: 'b'; n: 1 | 2 }>().modify(merge({ n: 2 }))
}

export function instancesAndFunctions() {
  modify(mergeDeep({ ui: { n: 1 }, size: { w: 5 }, when: new Date() }))
  modify(mergeDeep({ ui: { open: (name) => name.length } }))
  // @ts-expect-error it is replaced whole
  modify(mergeDeep({ when: {} }))
  // @ts-expect-error it is replaced whole
  modify(mergeDeep({ url: { pathname: '/' } }))
  // @ts-expect-error it is replaced whole
  modify(mergeDeep({ element: { id: 'a' } }))
  // @ts-expect-error it is replaced whole
  modify(mergeDeep({ error: { message: '' } }))
}

export function unionsOfFields(right: { a: number } | { b: number }, wrong: { a: string } | { b: number }) {
  optic<Pair>().modify(merge(right))
  // @ts-expect-error one of them is wrong
  optic<Pair>().modify(merge(wrong))
}

export const computedKey = <Key extends keyof Pair>(key: Key, value: Pair[Key]) => [
  optic<Pair>().modify(merge({ [key]: value })),
  optic<{ pair: Pair }>().modify(mergeDeep({ pair: { [key]: value } })),
]

export function nothingSaved(saved: Partial<Settings> | undefined) {
  modify(merge(saved))
  modify(mergeDeep(saved))
  expectTypeOf(merge(saved)(settings)).toEqualTypeOf<Settings>()
  createStore<Settings>()(
    persist(() => settings, {
      name: 'settings',
      merge: (stored, current) => mergeDeep<Settings>(stored as typeof saved)(current),
    }),
  )
}

type Result<T> = { n: number } & ({ ok: true; value: T } | { ok: false; value: null })

export function generic<T extends object>(whole: T, part: Partial<T>) {
  const updates: Update<T>[] = [merge(whole), merge(part), merge<T>(part), mergeDeep(whole), mergeDeep({})]
  optic<{ a: T; n: number }>().modify(merge({ a: whole }))
  optic<{ a: { list: T[]; n: number } }>().modify(mergeDeep({ a: { list: [whole] } }))
  optic<{ a: { one: T; n: number } }>().modify(mergeDeep({ a: { n: 1 } }))
  optic<Result<T>>().modify(merge({ ok: true, value: whole }))
  optic<Result<T>>().modify(merge({ n: 1 }))
  return updates
}

export function functions<T>(one: T, part: Partial<Pair>) {
  const make = () => pair
  // @ts-expect-error It would replace the object.
  modify(mergeDeep({ loose: make }))
  // @ts-expect-error The same, where the fields are required.
  modify(mergeDeep({ font: { margins: make } }))
  // @ts-expect-error The same, where the object may be missing.
  optic<{ a?: Partial<Pair> }>().modify(mergeDeep({ a: make }))
  // @ts-expect-error A function is no fields.
  modify(mergeDeep(make))
  // @ts-expect-error The same, where all are optional.
  optic<Partial<Pair>>().modify(mergeDeep(make))
  // @ts-expect-error Nor does merge take one for an object.
  modify(merge({ loose: make }))

  modify(mergeDeep({ loose: part, font: JSON.parse('{}') }))
  type Open = { a: object; b: {}; c: unknown; d?: () => Pair; e: Partial<Pair> | (() => Pair) }
  optic<Open>().modify(mergeDeep({ a: make, b: make, c: make, d: make, e: make }))
  optic<{ a: { one?: T } }>().modify(mergeDeep({ a: {} }))
  return optic<{ a: { one: T[] } }>().modify(mergeDeep({ a: { one: [one] } }))
}
