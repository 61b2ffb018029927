// What `deep` finds in each container on its way, and how it puts the container together again.

import {
  builtInEntries,
  type AnyOptic,
  type Change,
  type Collection,
  copiesItself,
  copyElements,
  type Fields,
  inClassOf,
  isIndex,
  isOpaque,
  isSame,
  keepsFields,
  MISS,
  type Printable,
  putField,
  sortOf,
  tagOf,
  withChanges,
  wrongShape,
} from '@refracto/core'

/** A container that is being gone through. Levels are linked, and not calls, so that no depth overflows the stack. */
export class Level {
  next = 0
  /** Whether the container is a focus too, once what is inside it has been done. */
  isMatch = false
  readonly depth: number
  private changes: Change[] | undefined = undefined
  /** Once the level has turned to the container's fields, the changes to its elements or entries. */
  private changesToContents: Change[] | undefined = undefined

  constructor(
    readonly container: object,
    /** An array has none. */
    public keys: readonly unknown[] | undefined,
    /** Fields are read as they are reached. */
    public values: readonly unknown[] | undefined,
    readonly parent: Level | undefined,
    readonly keyInParent: unknown,
    public isSet = false,
  ) {
    this.depth = parent ? parent.depth + 1 : 0
  }

  /** What cannot be copied is entered too, so that a write into it is refused, and not left out. */
  static of(value: unknown, classes: boolean, parent?: Level, key?: unknown): Level | undefined {
    if (typeof value !== 'object' || value === null) return undefined
    if (Array.isArray(value)) return new Level(value, undefined, value, parent, key)
    const sort = sortOf(value)
    if (sort === 'plain' || sort === 'instance' || sort === 'platform') {
      const isEntered =
        sort === 'plain' || (classes && !ArrayBuffer.isView(value) && tagOf(value) !== 'String')
      if (isEntered && isOpaque(value)) wrongShape('a container whose fields are its data', value, 'deep')
      return isEntered ? new Level(value, Object.keys(value), undefined, parent, key) : undefined
    }
    const isSet = !(value as Collection).get
    if (isSet && !classes) return undefined
    const entries = [...(value as Collection).entries()]
    const [keys, values] = [entries.map((entry) => entry[0]), entries.map((entry) => entry[1])]
    return new Level(value, keys, values, parent, key, isSet)
  }

  /** After the elements or entries of a user's class, goes on to its own fields. Returns whether it has any. */
  turnToFields(): boolean {
    const keys = this.values ? fieldsBesideContents(this.container) : []
    if (!keys.length) return false
    this.changesToContents = this.changes ?? []
    this.changes = this.values = undefined
    this.keys = keys
    this.next = 0
    this.isSet = false
    return true
  }

  note(key: unknown, before: unknown, after: unknown): void {
    if (!isSame(before, after)) (this.changes ??= []).push([key, after])
  }

  /** The container, with the changes that were noted. */
  result(step: Printable, optic: AnyOptic): object {
    const { container, changes, changesToContents } = this
    if (!changesToContents) return changes ? withChanges(container, changes, step, optic) : container
    const result = withChanges(container, changesToContents, step, optic)
    if (!changes) return result
    return copiesItself(result) || keepsFields(result)
      ? withChanges(result, changes, step, optic)
      : withOwnFields(result, changes)
  }
}

export function keysTo(innermost: Level, key: unknown): unknown[] {
  const keys = [key]
  for (let level = innermost; level.parent; level = level.parent) keys.push(level.keyInParent)
  return keys.reverse()
}

/** The fields of a library's collection are its workings, and no data. */
function fieldsBesideContents(container: object): string[] {
  const prototype: unknown = Object.getPrototypeOf(container)
  if (Array.isArray(container))
    return prototype === Array.prototype ? [] : Object.keys(container).filter((key) => !isIndex(key))
  if (prototype === Map.prototype || prototype === Set.prototype) return []
  return sortOf(container) !== 'collection' || keepsFields(container) ? Object.keys(container) : []
}

/** For a subclass of Array, Map or Set, where `withChanges` would take a field's name for an index or a key. */
function withOwnFields(source: object, changes: readonly Change[]): object {
  const contents = Array.isArray(source) ? copyElements(source) : copyContents(source as Collection)
  const copy = inClassOf<object>(source, contents) as Fields
  for (const [key, value] of changes as readonly (readonly [string, unknown])[]) {
    if (value === MISS) delete copy[key]
    else putField(copy, key, value)
  }
  return copy
}

function copyContents(source: Collection): object {
  const entries = new Map(builtInEntries(source))
  return source.get ? entries : new Set(entries.values())
}
