import { blame, type Mapper, type Update, wrongShape } from '@refracto/core'

// Each takes its type from where it is used: inside `modify`, that is the focus's type.

function refuse(update: unknown, name: string, expected: string, value: unknown): never {
  try {
    return wrongShape(expected, value, name)
  } catch (error) {
    throw blame(error, update, value)
  }
}

function arithmetic(name: string, compute: (value: number) => number): Mapper {
  return function update(value): number {
    return typeof value === 'number' ? compute(value) : refuse(update, name, 'a number', value)
  }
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

/**
 * The update that turns `true` into `false`, and back.
 * @example done.modify(toggle)
 */
export function toggle(value: boolean): boolean {
  return typeof value === 'boolean' ? !value : refuse(toggle, 'toggle', 'true or false', value)
}
