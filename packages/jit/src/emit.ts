import { type Chain, EachStep, PropStep, type Step } from '@refracto/core'
import type { Ownership, Place } from './ownership.js'

// Nothing that a user wrote becomes code, except a key that is a plain ASCII identifier. All else is reached
// through `chain`. In the code, `v0` is the source and `v1`, `v2`, … are the parts below it.

/** What the code of one optic is emitted into. */
export interface Target {
  readonly chain: Chain
  /** Ends the names of this optic's constants, so that those of a batch do not clash. */
  readonly suffix: string
  /** The name of the operation's argument. */
  readonly argument: string
  /** Receives the constants, which are computed once for each optic, outside the function. */
  readonly constants: string[]
  /** Whether the code rebuilds its source, or only reads. */
  readonly writes: boolean
  /** What to do with the focus. */
  readonly atFocus: (focus: string, argument: string) => string
  /** In a batch only. */
  readonly ownership?: Ownership
}

const isPlain = (value: string): string => `${value}?.constructor === Object`
const isPlainArray = (value: string): string => `Array.isArray(${value}) && ${value}.constructor === Array`

/**
 * Statements that run the steps from `index` on, on the value at `place`. A write leaves its result in that
 * value's variable. Plain objects and arrays are handled in line; anything else goes to the step itself.
 */
export function emit(target: Target, index = 0, place: Place = []): string {
  const { chain, suffix, writes, ownership } = target
  const step: Step | undefined = chain.steps[index]
  const depth = place.length
  const value = `v${depth}`
  const part = `v${depth + 1}`
  const old = writes ? `old${depth + 1}` : part
  const site = `chain${suffix}, ${index}, ${value}`
  const name =
    step instanceof PropStep && step.direct && /^[a-z_$][\w$]*$/i.test(String(step.key))
      ? String(step.key)
      : null
  const inner = [...place, name]

  const constant = (label: string, text = `chain${suffix}.steps[${index}].${label}`): string => {
    target.constants.push(`const ${label}${index}${suffix} = ${text}`)
    return label + index + suffix
  }

  /** Gives up the copies that user's code is about to see. */
  const release = (seen: Place): string => {
    const variables = ownership?.within(seen)
    return variables?.length ? `${variables.join(' = ')} = null\n` : ''
  }

  const store = (copy: string, slot: string, onlyIf = ''): string => {
    const own = ownership?.variable(place)
    const copying = own
      ? `if (${value} !== ${own}) ${value} = ${own} = ${copy}`
      : `${onlyIf}${value} = ${copy}`
    return `${copying}\n${value}${slot} = ${part}`
  }

  /** Goes on from the part, and runs `write` if the part changed. */
  const descend = (write: () => string): string => {
    const rest = emit(target, index + 1, inner)
    return writes ? `let ${part} = ${old}\n${rest}\nif (!Object.is(${part}, ${old})) {\n${write()}\n}` : rest
  }

  const stay = (): string => emit(target, index + 1, place)
  const readByStep = `read(${site})`
  const writeByStep = (): string => `${release(inner)}${value} = write(${site}, ${part})`
  const writeIf = (test: string, inLine: string): string => `if (${test}) {\n${inLine}\n} else `
  const writeRecordIf = (test: string, slot: string): string =>
    `${writeIf(test, store(`{ ...${value} }`, slot))}{\n${writeByStep()}\n}`
  const delegate = (): string =>
    writes
      ? `${release(place)}${value} = rest(${site}, ${target.argument})`
      : `const found = rest(${site}, ${target.argument})\nif (found !== MISS) return found`

  switch (step?.name) {
    case undefined:
      return release(place) + target.atFocus(value, target.argument)

    case 'defined':
      return `if (${value} != null) {\n${stay()}\n}`

    case 'orElse':
      return `${value} ??= ${constant('fallback')}\n${stay()}`

    case 'when':
      return `${release(place)}if (${constant('test')}(${value})) {\n${stay()}\n}`

    case 'variant': {
      const key = constant('key')
      const inLine = `${constant('direct', `isDirect(${key})`)} && ${isPlain(value)}`
      return `if (${inLine} ? ${value}[${key}] === ${constant('tag')} : ${readByStep} !== MISS) {\n${stay()}\n}`
    }

    case 'prop': {
      const slot = name ? `.${name}` : `[${constant('key')}]`
      const inLine = name ? isPlain(value) : `${constant('direct')} && ${isPlain(value)}`
      const read = `let ${old} = ${inLine} ? ${value}${slot} : ${readByStep}`
      return `${read}\n${descend(() => writeRecordIf(inLine, slot))}`
    }

    case 'entry': {
      const key = constant('key')
      const inLine = `${constant('direct', `isDirect(${key})`)} && ${isPlain(value)}`
      const read = `let ${old} = ${inLine} && Object.hasOwn(${value}, ${key}) ? ${value}[${key}] : ${readByStep}`
      return `${read}\n${descend(() => writeRecordIf(`${inLine} && ${part} !== undefined`, `[${key}]`))}`
    }

    case 'at': {
      const key = constant('key')
      const [inArray, slot] = [`inArray${depth}`, `slot${depth}`]
      const inRecord = `${constant('direct', `isDirect(${key})`)} && ${isPlain(value)}`
      const write = (): string =>
        writeIf(inArray, store(`${value}.slice()`, `[${slot}]`)) + writeRecordIf(inRecord, `[${slot}]`)
      return `const ${inArray} = typeof ${key} === 'number' && ${isPlainArray(value)}
const ${slot} = ${inArray} && ${key} < 0 ? ${key} + ${value}.length : ${key}
let ${old} = (${inArray} ? ${slot} in ${value} : ${inRecord} && Object.hasOwn(${value}, ${slot})) ? ${value}[${slot}] : ${readByStep}
if (${old} !== MISS) {\n${descend(write)}\n}`
    }

    case 'each':
    case 'find': {
      const [list, i] = [`list${depth}`, `i${depth}`]
      const isFind = step.name === 'find'
      const test = isFind
        ? `${constant('test')}(${old})`
        : step instanceof EachStep && step.keep && `${constant('keep')}(${old}, ${i})`
      const filter = test ? `${release(inner)}if (!${test}) continue\n` : ''
      const body = descend(() => store(`${list}.slice()`, `[${i}]`, `if (${value} === ${list}) `))
      return `if (${isPlainArray(value)}) {
const ${list} = ${value}
for (let ${i} = 0; ${i} < ${list}.length; ${i}++) {
let ${old} = ${list}[${i}]
if (${old} === undefined && !(${i} in ${list})) continue
${filter}${body}${isFind ? '\nbreak' : ''}
}
} else {\n${delegate()}\n}`
    }

    default:
      if (step?.form !== 'part') return delegate()
      return `${release(place)}let ${old} = ${readByStep}\nif (${old} !== MISS) {\n${descend(writeByStep)}\n}`
  }
}
