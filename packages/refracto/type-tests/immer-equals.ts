// Each of immer's types, beside ours.

// oxlint-disable typescript/no-explicit-any, typescript/no-unnecessary-type-parameters -- they test for equal types

import type * as theirs from 'immer'
import type * as ours from 'refracto/immer'

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Holds<_ extends true> = never

declare class Secretive {
  protected secret: number
  readonly open: readonly number[]
  method(): void
}
interface Tree {
  readonly children: readonly Tree[]
  readonly parent?: Tree | null
}
interface Rows extends Array<Tree> {
  readonly total: number
}
type Json = null | string | readonly Json[] | { readonly [key: string]: Json }

type Cases = [
  [any],
  [unknown],
  [never],
  [void],
  [null | undefined],
  [1n],
  [symbol],
  [string & { brand: 1 }],
  [object],
  [{}],
  [() => void],
  [Date],
  [RegExp],
  [Promise<Tree>],
  [Error],
  [Uint8Array],
  [WeakMap<Tree, Tree>],
  [WeakSet<Tree>],
  [Tree],
  [Tree[]],
  [readonly Tree[]],
  [readonly [1, Tree]],
  [[Tree, Tree?]],
  [[1, ...Tree[]]],
  [readonly [1, ...Tree[]]],
  [readonly []],
  [[...Tree[], 1]],
  [[Tree?, ...Tree[]]],
  [readonly [Tree?, ...Tree[]]],
  [readonly Tree[] & { extra: 1 }],
  [Rows],
  [any[]],
  [never[]],
  [(1 | Tree)[][]],
  [Map<Tree, Tree>],
  [ReadonlyMap<string, Tree>],
  [Set<Tree>],
  [ReadonlySet<Tree>],
  [Secretive],
  [Tree | 1 | undefined],
  [Readonly<Record<string, Tree>>],
  [{ readonly a: any; readonly b: unknown; readonly c: never }],
  [Tree[] & { extra: 1 }],
]

/** The numbers of the cases in which a type is not immer's. */
type Differing = {
  [N in keyof Cases & `${number}`]: Cases[N] extends [infer T]
    ? | (Equal<ours.Draft<T>, theirs.Draft<T>> extends true ? never : `Draft ${N}`)
      | (Equal<ours.WritableDraft<T>, theirs.WritableDraft<T>> extends true ? never : `WritableDraft ${N}`)
      | (Equal<ours.Immutable<T>, theirs.Immutable<T>> extends true ? never : `Immutable ${N}`)
    : never
}[keyof Cases & `${number}`]

declare const differing: Differing
export const none: never = differing

export type Others = [
  Holds<Equal<ours.Patch, theirs.Patch>>,
  Holds<Equal<ours.PatchListener, theirs.PatchListener>>,
  Holds<Equal<ours.StrictMode, theirs.StrictMode>>,
  Holds<Equal<ours.Objectish, theirs.Objectish>>,
  Holds<Equal<ours.Producer<Tree>, theirs.Producer<Tree>>>,
  Holds<Equal<ours.WritableNonArrayDraft<Tree>, theirs.WritableNonArrayDraft<Tree>>>,
]

declare const json: ours.Draft<Json>
export const recursive: theirs.Draft<Json> = json

interface Table<Id extends string, Row> {
  readonly byId: Record<Id, Row>
}

/** In both, a field of a generic state is still known to be an object. */
export function tablesOf<Id extends string, Row>(
  mine: ours.Draft<Table<Id, Row>>,
  oracle: theirs.Draft<Table<Id, Row>>,
): object[] {
  return [mine.byId, oracle.byId]
}
