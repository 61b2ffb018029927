// A type for the part of a document that a path meets, on which the path and its edit compile.

import { isRecord, type Spelt, type Stage } from '@refracto/tooling/paths/stages'
import type { Operation } from '../messages.js'
import { literal } from './literals.js'
import { arrayOf, type FieldTypes, fieldTypes, objectOf, union, valuesAt, valueType } from './value-type.js'

export interface Edit {
  readonly operation: Operation
  readonly value?: unknown
}

/** The path runs on this data, but the compiler would refuse it on any type that is true of the data. */
export class Untypable extends Error {}

function demand(condition: unknown): asserts condition {
  if (!condition) throw new Untypable()
}

const MOST_VARIANTS = 8
const NO_TAGS: FieldTypes = new Map()

const present = (values: readonly unknown[]): unknown[] => values.filter((value) => value !== undefined)

/** The way to one of a group's members, and what is written there. */
interface Member {
  readonly keys: readonly string[]
  readonly written: readonly unknown[]
}

function membersType(holders: readonly unknown[], members: readonly Member[], tags: FieldTypes): string {
  const end = members.find(({ keys }) => !keys.length)
  if (end) return valueType([...holders, ...end.written])
  demand(holders.every(isRecord))
  const fields = new Map(tags)
  for (const key of new Set(members.flatMap(({ keys }) => keys.slice(0, 1)))) {
    demand(!tags.has(key))
    const values = valuesAt(holders, key)
    const inner = members
      .filter(({ keys }) => keys[0] === key)
      .map(({ keys, written }) => ({ keys: keys.slice(1), written }))
    fields.set(key, { type: membersType(values, inner, NO_TAGS), isOptional: values.length < holders.length })
  }
  return objectOf(fields)
}

class Typer {
  constructor(
    private readonly stages: readonly Stage[],
    private readonly edit: Edit,
  ) {}

  /** The type of `values`, which the step at `index` meets. `tags` are the fields that steps before it tested. */
  at(index: number, values: readonly unknown[], tags = NO_TAGS): string {
    const stage = this.stages[index]
    if (!stage) return this.#focus(values, tags)
    const { step, found } = stage
    const inner = (innerTags?: FieldTypes): string => this.at(index + 1, present(found), innerTags)
    const orNull = (type: string): string => union(values.includes(null) ? [type, 'null'] : [type])
    if (step.name === 'defined') {
      demand(!this.#isLast(index) || this.edit.value !== null)
      return orNull(inner(tags))
    }
    if (step.name === 'variant') return orNull(this.#variants(stage, tags, inner))
    if (step.members) return membersType(values, this.#membersOf(step), tags)
    const isArray = values.length
      ? values.every(Array.isArray)
      : step.name !== 'prop' && typeof step.key !== 'string'
    demand(isArray ? !tags.size : values.every(isRecord))
    if (step.name === 'match') {
      demand(isArray)
      return arrayOf(inner(new Map([[step.key, { type: typeof step.value }]])))
    }
    if (typeof step.key !== 'string') {
      demand(!tags.size && (isArray || step.name !== 'indices'))
      return isArray ? arrayOf(inner()) : `Record<${step.name === 'at' ? 'number' : 'string'}, ${inner()}>`
    }
    if (isArray) {
      demand(step.name === 'prop' && step.key === 'length' && !this.stages[index + 1])
      demand(this.edit.operation === 'collect')
      return 'unknown[]'
    }
    if (tags.has(step.key)) {
      const { operation, value } = this.edit
      const isSameType = operation === 'set' && typeof value === tags.get(step.key)?.type
      demand(!this.stages[index + 1] && (operation === 'collect' || isSameType))
      return objectOf(tags)
    }
    const isRemoved = this.edit.operation === 'remove' && this.#isLast(index)
    const isOptional = isRemoved || present(found).length < values.length
    demand(
      !isOptional ||
        this.#isLast(index) ||
        step.name === 'at' ||
        this.stages[index + 1]?.step.name === 'defined',
    )
    return objectOf(new Map([...tags, [step.key, { type: inner(), isOptional }]]))
  }

  /** Whether only tests come after it. */
  #isLast(index: number): boolean {
    return this.stages.slice(index + 1).every(({ step }) => step.form === 'guard')
  }

  #focus(found: readonly unknown[], tags: FieldTypes): string {
    const values = this.edit.operation === 'set' ? [...found, this.edit.value] : found
    if (!tags.size) return valueType(values)
    // What is written must pass the tests too, as far as the compiler sees.
    for (const [key, { type }] of tags) {
      const fitting = valuesAt(values, key).filter((tag) => typeof tag === type || literal(tag) === type)
      demand(fitting.length === values.length)
    }
    const fields = fieldTypes(values.filter(isRecord))
    demand(fields ?? this.edit.operation !== 'set')
    return objectOf(new Map([...(fields ?? []), ...tags]))
  }

  #variants({ step, met }: Stage, tags: FieldTypes, inner: (tags: FieldTypes) => string): string {
    demand(!tags.has(step.key) && met.every((value) => value === null || isRecord(value)))
    const tagged = (type: string): FieldTypes => new Map([...tags, [step.key, { type }]])
    const others = [...new Set(valuesAt(met, step.key))].filter((tag) => tag !== step.tag)
    const areFew = others.length <= MOST_VARIANTS && others.every((tag) => typeof tag === 'string')
    if (!areFew || !others.length) return inner(tagged(areFew ? literal(step.tag) : typeof step.tag))
    return union([inner(tagged(literal(step.tag))), objectOf(tagged(union(others.map(literal))))])
  }

  #membersOf({ members = [] }: Spelt): Member[] {
    const { operation, value } = this.edit
    demand(operation !== 'remove')
    demand(operation !== 'set' || (Array.isArray(value) && value.length === members.length))
    return members.map(({ steps }, index) => {
      demand(steps.every(({ name }) => name === 'prop'))
      return {
        keys: steps.map((step) => (step as Spelt).key),
        written: Array.isArray(value) ? [value[index]] : [],
      }
    })
  }
}

export const sourceType = (stages: readonly Stage[], data: unknown, edit: Edit): string =>
  new Typer(stages, edit).at(0, [data])
