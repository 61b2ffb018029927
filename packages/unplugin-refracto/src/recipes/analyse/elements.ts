// The loops and the methods of arrays that compile, and what their variables for elements can take.

import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { functionAt, parametersOf, variablesIn } from '../../bindings.js'
import type { Survey } from '../../survey.js'
import { isInert, nameOfKey } from '../../syntax.js'
import { CURSOR, HANDLE, type Level, PROXY, type Variables } from './variables.js'

/** What is given to the parameter or the variable for an element. */
export interface Element {
  readonly target: NodePath | undefined
  readonly level: Level
  /** If it is a pattern, it is given an object with only these fields. */
  readonly keys?: readonly string[]
}

export interface ArrayMethod {
  /** Whether it gives an element, or a list of them. */
  readonly givesDrafts?: boolean
  /** Which parameters of its callback are elements. It has no callback if there are none. */
  readonly elements: readonly number[]
  /** How many arguments it has, where it has a callback. */
  readonly length?: number
}

const TESTS: ArrayMethod = { elements: [0] }
const SELECTS: ArrayMethod = { elements: [0], givesDrafts: true }

export const ARRAY_METHODS = new Map<string | undefined, ArrayMethod>([
  ...['every', 'findIndex', 'findLastIndex', 'forEach', 'some'].map((name) => [name, TESTS] as const),
  ...['filter', 'find', 'findLast', 'map'].map((name) => [name, SELECTS] as const),
  ...['includes', 'indexOf', 'push'].map((name) => [name, { elements: [] }] as const),
  ...['concat', 'slice'].map((name) => [name, { elements: [], givesDrafts: true }] as const),
  ['reduce', { elements: [1], length: 2 }],
  ['sort', { elements: [0, 1], givesDrafts: true }],
])

/** It gives nothing if the target needs a Proxy. */
export function elementFor(target: NodePath | undefined, variables: Variables): Element | undefined {
  if (!target) return { target, level: CURSOR }
  const [binding] = variablesIn(target)
  if (target.isIdentifier()) {
    const level = binding ? variables.limitOf(binding) : PROXY
    return level ? { target, level } : undefined
  }
  if (!target.isObjectPattern()) return undefined
  // All its fields are read first, so no default may run any code.
  const keyOf = (field: t.Node): string | undefined =>
    t.isObjectProperty(field) && (!t.isAssignmentPattern(field.value) || isInert(field.value.right))
      ? nameOfKey(field)
      : undefined
  const keys = target.node.properties.map(keyOf)
  return keys.every((key) => key !== undefined) ? { target, level: PROXY, keys } : undefined
}

export interface Callback {
  readonly fn: NodePath<t.Function>
  readonly elements: readonly Element[]
}

/** The callback of a call, if it can be given handles. It must have no way to ask for the array itself. */
export function callbackOf(
  call: NodePath<t.CallExpression>,
  method: ArrayMethod,
  variables: Variables,
  survey: Survey,
): Callback | undefined {
  const given = call.get('arguments')
  const fn = functionAt(given[0])
  const parameters = fn ? parametersOf(fn) : []
  const isSimple =
    given.length === (method.length ?? 1) &&
    !given.some((each) => each.isSpreadElement()) &&
    parameters.length <= (method.elements[0] as number) + 2 &&
    !parameters.some((each) => each.isRestElement())
  if (!fn || !isSimple || survey.withArguments.has(fn.node) || survey.objectionAt(fn)) return undefined
  const elements = method.elements.map((index) => elementFor(parameters[index], variables))
  if (!elements.every((each) => each !== undefined)) return undefined
  if (elements.length === 1) return { fn, elements }
  // Two elements at once cannot share a cursor.
  return elements.some(({ keys }) => keys)
    ? undefined
    : { fn, elements: elements.map((each) => ({ ...each, level: HANDLE })) }
}
