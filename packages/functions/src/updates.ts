import {
  type Change,
  copiesItself,
  copyElements,
  type Fields,
  hasField,
  inClassOf,
  isRecord,
  type Mapper,
  type Update,
  withChanges,
  type WrongKind,
  wrongShape,
} from '@refracto/core'

// Each takes its type from where it is used: inside `modify`, that is the focus's type.

function arithmetic(name: string, compute: (value: number) => number): Mapper {
  return (value) => (typeof value === 'number' ? compute(value) : wrongShape('a number', value, name))
}

/**
 * An update that adds `amount` to a number.
 * @example ammo.modify(add(10))
 */
export function add<N extends number = number>(amount: number): Update<N>
export function add(amount: number): Mapper {
  return arithmetic('add', (value) => value + amount)
}

/**
 * An update that takes `amount` from a number.
 * @example health.modify(subtract(25))
 */
export function subtract<N extends number = number>(amount: number): Update<N>
export function subtract(amount: number): Mapper {
  return arithmetic('subtract', (value) => value - amount)
}

/**
 * An update that multiplies a number by `factor`.
 * @example prices.modify(multiply(1.2))
 */
export function multiply<N extends number = number>(factor: number): Update<N>
export function multiply(factor: number): Mapper {
  return arithmetic('multiply', (value) => value * factor)
}

/** None for a tuple, which cannot grow, or where no list is known, so that the next overload applies. */
type ElementsFor<List extends readonly unknown[]> = number extends List['length'] ? List[number][] : never

function surround(name: string, before: unknown[], after: unknown[]): Mapper {
  return (list) => {
    if (!Array.isArray(list)) return wrongShape('an array', list, name)
    if (!before.length && !after.length) return list
    const longer = before.concat(copyElements(list), after)
    if (!copiesItself(list)) return inClassOf(list, longer)
    return withChanges(list, [...longer.entries()].slice(before.length ? 0 : list.length), name)
  }
}

/**
 * An update that adds elements at the end of an array.
 * @example items.modify(append(sword, shield))
 */
export function append<List extends readonly unknown[] = never>(
  ...elements: NoInfer<ElementsFor<List>>
): Update<List>
/** The same, outside `modify`, where the elements decide the type. */
export function append<Element>(...elements: Element[]): (list: readonly Element[]) => Element[]
export function append(...elements: unknown[]): (list: never) => unknown {
  return surround('append', [], elements)
}

/**
 * An update that adds elements at the start of an array.
 * @example history.modify(prepend(entry))
 */
export function prepend<List extends readonly unknown[] = never>(
  ...elements: NoInfer<ElementsFor<List>>
): Update<List>
/** The same, outside `modify`, where the elements decide the type. */
export function prepend<Element>(...elements: Element[]): (list: readonly Element[]) => Element[]
export function prepend(...elements: unknown[]): (list: never) => unknown {
  return surround('prepend', elements, [])
}

/**
 * An update that sets several fields of an object. If it has those values already, the result is the object.
 * @example player.modify(merge({ health: 100, ammo: 50 }))
 */
export function merge<A extends object = never>(fields: NoInfer<Partial<A>>): Update<A>
/** The same, outside `modify`, for any object that has such fields. */
export function merge<const Given extends object>(
  fields: Given,
): <A extends object>(source: A & Accepts<A, Given>) => A
export function merge(fields: object): (source: never) => unknown {
  if (!isRecord(fields)) return wrongShape('an object of fields', fields, 'merge')
  const given: Fields = { ...fields }
  const entries = Reflect.ownKeys(given).map((key) => [key, given[key]] as const satisfies Change)
  return (source: unknown) => {
    if (!isRecord(source)) return wrongShape('an object', source, 'merge')
    const changes = entries.filter(([key, value]) => !hasField(source, key) || !Object.is(source[key], value))
    return withChanges(source, changes, 'merge')
  }
}

type Accepts<A, Given> = keyof Given extends keyof A
  ? Given extends Pick<A, keyof Given & keyof A>
    ? unknown
    : WrongKind<'merge was given a value of the wrong type'>
  : WrongKind<`merge was given ${Exclude<keyof Given, keyof A> & string}, which is no field`>
