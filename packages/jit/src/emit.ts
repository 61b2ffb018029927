import type { Chain, Step } from '@refracto/core'
import { type Owned, type Place, release, variableFor } from './ownership.js'

// Nothing that a user wrote becomes code, except a key that is a plain ASCII identifier. All else is reached
// through `chain`. In the code, `v0` is the source and `v1`, `v2`, … are the parts below it.

/** What to do with the focus, given its variable and that of the operation's argument. */
export type AtFocus = (focus: string, argument: string) => string

/**
 * Statements that run a chain on `v0`. A write leaves its result there. Plain objects and arrays are handled in
 * line; anything else goes to the step itself.
 *
 * @param constants Receives what is computed once for each optic, outside the function.
 * @param suffix Ends this optic's names, so that those of a batch do not clash.
 * @param owned In a batch only.
 */
export function emit(
  chain: Chain,
  atFocus: AtFocus,
  writes: boolean,
  constants: string[],
  suffix = '',
  owned?: Owned,
): string {
  const argument = `arg${suffix}`

  /** Gives up the copies that user's code is about to see. */
  const reveal = (seen: Place): string => (owned ? release(owned, seen) : '')

  function from(index: number, place: Place): string {
    const step = chain.steps[index]
    const depth = place.length
    const value = `v${depth}`
    if (!step) return reveal(place) + atFocus(value, argument)

    const { key, direct, keep } = step as Step & { key?: unknown; direct?: boolean; keep?: unknown }
    const field = direct && /^[a-z_$][\w$]*$/i.test(String(key)) ? String(key) : ''
    const inner = [...place, field]
    const part = `v${depth + 1}`
    const old = writes ? `old${depth + 1}` : part
    const slot = `i${depth}`
    const site = `chain${suffix}, ${index}, ${value}`
    const read = `read(${site})`
    const isPlain = `${value}?.constructor === Object`
    const isArray = `Array.isArray(${value}) && ${value}.constructor === Array`

    const constant = (label: string, text = `chain${suffix}.steps[${index}].${label}`): string => {
      constants.push(`${label + index + suffix} = ${text}`)
      return label + index + suffix
    }

    const block = (test: string, body: string): string => `if (${test}) {\n${body}\n}`

    const store = (copy: string, member: string, onlyIf = ''): string => {
      const own = owned && variableFor(owned, place)
      return `${own ? `if (${value} !== ${own}) ${own} = ` : onlyIf}${value} = ${copy}\n${value + member} = ${part}`
    }

    /** Goes on from the part, and runs `write` if the part changed. */
    const descend = (write: () => string): string => {
      const rest = from(index + 1, inner)
      // Object.is is a call, and differs from `===` only for zeros and NaN, which are falsy.
      const changed = `${part} ? ${part} !== ${old} : !Object.is(${part}, ${old})`
      return writes ? `let ${part} = ${old}\n${rest}\n${block(changed, write())}` : rest
    }

    const stay = (): string => from(index + 1, place)
    const write = (): string => `${reveal(inner) + value} = write(${site}, ${part})`
    const writeRecord = (test: string, member: string): string =>
      `${block(test, store(`{ ...${value} }`, member))} else {\n${write()}\n}`
    const delegate = (): string =>
      writes
        ? `${reveal(place) + value} = rest(${site}, ${argument})`
        : `${value} = rest(${site}, ${argument})\nif (${value} !== MISS) return ${value}`

    if (field)
      return `let ${old} = ${isPlain} ? ${value}.${field} : ${read}\n${descend(() => writeRecord(isPlain, `.${field}`))}`

    switch (step.name) {
      case 'defined':
        return block(`${value} != null`, stay())

      case 'orElse':
        return `${value} ??= ${constant('fallback')}\n${stay()}`

      case 'when':
        return reveal(place) + block(`${constant('test')}(${value})`, stay())

      case 'variant':
        return block(`${read} !== MISS`, stay())

      case 'prop':
      case 'at':
      case 'entry': {
        const given = constant('key')
        const inArray = `inArray${depth}`
        const mayIndex = step.name === 'at' || (step.name === 'prop' && typeof key === 'number' && key >= 0)
        const inRecord = `${constant('direct', `isDirect(${given})`)} && ${isPlain}`
        const hasIndex = `${inArray} && ${slot} in ${value}`
        const member = `[${slot}]`
        const writeEither = (): string =>
          `${block(hasIndex, store(`${value}.slice()`, member))} else ` +
          writeRecord(inRecord + (step.name === 'entry' ? ` && ${part} !== undefined` : ''), member)
        return `let ${inArray} = ${mayIndex && `typeof ${given} === 'number' && ${isArray}`}
let ${slot} = ${inArray} && ${given} < 0 ? ${given} + ${value}.length : ${given}
let ${old} = ${hasIndex} || ${inRecord} && Object.hasOwn(${value}, ${slot}) ? ${value + member} : ${read}
${block(`${old} !== MISS`, descend(writeEither))}`
      }

      case 'each':
      case 'find': {
        const list = `list${depth}`
        const test = keep
          ? `${constant('keep')}(${old}, ${slot})`
          : step.name === 'find' && `${constant('test')}(${old})`
        const loop = `let ${list} = ${value}
for (let ${slot} = 0; ${slot} < ${list}.length; ${slot}++) {
let ${old} = ${list}[${slot}]
if (${old} === undefined && !(${slot} in ${list})) continue
${test ? `${reveal(inner)}if (!${test}) continue\n` : ''}${descend(() => store(`${value}.slice()`, `[${slot}]`, `if (${value} === ${list}) `))}${step.name === 'find' ? '\nbreak' : ''}
}`
        return `${block(isArray, loop)} else {\n${delegate()}\n}`
      }

      default:
        return step.form === 'parts'
          ? delegate()
          : `${reveal(place)}let ${old} = ${read}\n${block(`${old} !== MISS`, descend(write))}`
    }
  }

  return from(0, [])
}
