import { blame, describe, type Mapper, stepError, type Update, wrongShape } from '@refracto/core'

// Each takes its type from where it is used: inside `modify`, that is the focus's type.

type Compute = (value: number) => number

function refuse(update: unknown, name: string, expected: string, value: unknown): never {
  try {
    return wrongShape(expected, value, name)
  } catch (error) {
    throw blame(error, update, value)
  }
}

/** An operand that is no number may still give one, as the text `'2'` does when it multiplies. */
function checked(name: string, operand: unknown, compute: Compute): Compute {
  return (value) => {
    const result: unknown = compute(value)
    if (typeof result === 'number' && !Number.isNaN(Number(operand))) return result
    throw new TypeError(
      `${name} needs a number, but was given ${describe(operand)}. Write optic.modify(source, ${name}(number)).`,
    )
  }
}

function arithmetic(name: string, operand: unknown, unchecked: Compute): Mapper {
  const compute = typeof operand === 'number' ? unchecked : checked(name, operand, unchecked)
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
  return arithmetic('add', amount, (value) => value + amount)
}

/**
 * An update that takes `amount` from a number.
 * @example health.modify(subtract(25))
 */
export function subtract<N extends number = number>(amount: number): Update<N>
export function subtract(amount: number): Mapper {
  return arithmetic('subtract', amount, (value) => value - amount)
}

/**
 * An update that multiplies a number by `factor`.
 * @example prices.modify(multiply(1.2))
 */
export function multiply<N extends number = number>(factor: number): Update<N>
export function multiply(factor: number): Mapper {
  return arithmetic('multiply', factor, (value) => value * factor)
}

/**
 * The update that turns `true` into `false`, and back.
 * @example done.modify(toggle)
 */
export function toggle(value: boolean): boolean {
  if (typeof value === 'boolean') return !value
  if (!arguments.length)
    stepError(
      'wrong-shape',
      'true or false',
      value,
      'toggle',
      undefined,
      'It is the update: write modify(toggle).',
    )
  return refuse(toggle, 'toggle', 'true or false', value)
}
