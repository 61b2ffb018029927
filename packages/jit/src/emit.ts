import type { Chain, Step } from '@refracto/core'
import { type Owned, type Place, release, variableFor } from './ownership.js'

// Nothing that a user wrote becomes code, except a key that is a plain ASCII identifier. All else is reached
// through `chain`. In the code, `v0` is the source and `v1`, `v2`, … are the parts below it.

/** What the code of one optic is for, and where it goes. */
export interface Target {
  readonly chain: Chain
  /** Whether the code leaves a new source in `v0`, or only reads. */
  readonly writes: boolean
  /** What to do with the focus, given its variable and that of the operation's argument. */
  readonly atFocus: (focus: string, argument: string) => string
  /** Receives the variables that are kept for each optic, outside the function. */
  readonly variables: string[]
  /** Ends this optic's names, so that those of a batch do not clash. */
  readonly suffix: string
  /** In a batch only. */
  readonly owned?: Owned
}

/** What the code needs to know of a step while it is being written. */
type Inspected = Step & { readonly key?: unknown; readonly direct?: boolean; readonly keep?: unknown }

const block = (test: string, body: string): string => `if (${test}) {\n${body}\n}`

/** The key of a `prop` step, if it can be written after a dot. */
function fieldAt({ chain }: Target, index: number): string {
  const step: Inspected | undefined = chain.steps[index]
  return step?.direct && /^[a-z_$][\w$]*$/i.test(String(step.key)) ? String(step.key) : ''
}

/** Statements that run several optics in turn. Neighbours that go on through the same field share the way there. */
export function emitAll(targets: readonly Target[], index = 0, place: Place = []): string {
  const groups: [Target, ...Target[]][] = []
  let shared = ''
  for (const target of targets) {
    const field = fieldAt(target, index + 1) && fieldAt(target, index)
    if (field && field === shared) groups.at(-1)?.push(target)
    else groups.push([target])
    shared = field
  }
  return groups.map((group) => `{\n${emit(group, index, place)}\n}`).join('\n')
}

/**
 * Statements that run the steps from `index` on, on the value at `place`. Plain objects and arrays are handled in
 * line. Anything else is handed, with the remaining steps, to `rest`. Only a field has more than one target.
 */
export function emit(targets: readonly [Target, ...Target[]], index = 0, place: Place = []): string {
  const [target] = targets
  const { writes, suffix, owned } = target
  const step: Inspected | undefined = target.chain.steps[index]
  const depth = place.length
  const chain = `chain${suffix}`
  const value = `v${depth}`
  const part = `v${depth + 1}`
  const slot = `i${depth}`
  const old = writes ? `old${depth + 1}` : part

  /** Gives up the copies that user's code is about to see. */
  const reveal = (seen: Place): string => (owned ? release(owned, seen) : '')

  if (!step) return reveal(place) + target.atFocus(value, `arg${suffix}`)

  const field = fieldAt(target, index)
  const inner = [...place, field]
  const self = `${chain}.steps[${index}]`
  const isPlain = `${value}?.constructor === Object`
  const isArray = `Array.isArray(${value}) && ${value}.constructor === Array`

  const variable = (label: string, initial = `${self}.${label}`, owner = target): string => {
    const name = label + index + owner.suffix
    owner.variables.push(`${name} = ${initial}`)
    return name
  }

  const stay = (): string => emit(targets, index + 1, place)

  /** Reads the part and goes on from it, and runs `write` if it changed. */
  const descend = (read: string, write: () => string, between = ''): string => {
    const rest = (targets[1] ? emitAll : emit)(targets, index + 1, inner)
    // Object.is is a call, and differs from `===` only for zeros and NaN, which are falsy and have no fields.
    const differs = `${part} !== ${old}`
    const changed = fieldAt(target, index + 1)
      ? differs
      : `${part} ? ${differs} : !Object.is(${part}, ${old})`
    return `let ${old} = ${read}\n${between}${writes ? `let ${part} = ${old}\n${rest}\n${block(changed, write())}` : rest}`
  }

  const copyBy = (copy: string, onlyIf = ''): string => {
    const own = owned && variableFor(owned, place)
    return `${own ? `if (${value} !== ${own}) ${own} = ` : onlyIf}${value} = ${copy}\n`
  }

  const handOver = (each: Target): string =>
    `${value} = (${variable('rest', 'null', each)} ??= rest(chain${each.suffix}, ${index}))(${value}, arg${each.suffix})`

  const delegate = (): string =>
    reveal(place) +
    targets.map(handOver).join('\n') +
    (writes ? '' : `\nif (${value} !== MISS) return ${value}`)

  const inLineIf = (test: string, body: string): string => `${block(test, body)} else {\n${delegate()}\n}`

  if (field) {
    return inLineIf(
      isPlain,
      descend(`${value}.${field}`, () => `${copyBy(`{ ...${value} }`) + value}.${field} = ${part}`),
    )
  }

  switch (step.name) {
    case 'defined':
      return block(`${value} != null`, stay())

    case 'orElse':
      return `${value} ??= ${variable('fallback')}\n${stay()}`

    case 'when':
      return reveal(place) + block(`${variable('test')}(${value})`, stay())

    case 'variant': {
      const key = variable('key')
      const inLine = `${variable('direct', `isDirect(${key})`)} && ${isPlain}`
      return block(
        `${inLine} ? ${value}[${key}] === ${variable('tag')} : ${self}.read(${value}) !== MISS`,
        stay(),
      )
    }

    case 'entry': {
      const key = variable('key')
      const member = `${value}[${key}]`
      const write = (): string =>
        `${copyBy(`{ ...${value} }`)}if (${part} === undefined) delete ${member}\nelse ${member} = ${part}`
      const inLine = `${variable('direct', `isDirect(${key})`)} && ${isPlain}`
      return inLineIf(inLine, descend(`Object.hasOwn(${value}, ${key}) ? ${member} : undefined`, write))
    }

    case 'prop':
    case 'at': {
      const key = variable('key')
      const [inArray, member] = [`inArray${depth}`, `${value}[${slot}]`]
      const inRecord = `${variable('direct', `isDirect(${key})`)} && ${isPlain}`
      const body = descend(
        member,
        () => `${copyBy(`${inArray} ? ${value}.slice() : { ...${value} }`) + member} = ${part}`,
      )
      const isAt = step.name === 'at'
      // `at` counts from the end and may miss. `prop` leaves an index that the array lacks to the step.
      return `let ${inArray} = typeof ${key} === 'number' && ${isArray}${isAt ? '' : ` && ${key} in ${value}`}
let ${slot} = ${inArray} && ${key} < 0 ? ${key} + ${value}.length : ${key}
${inLineIf(`${inArray} || ${inRecord}`, isAt ? block(`${inArray} ? ${slot} in ${value} : Object.hasOwn(${value}, ${slot})`, body) : body)}`
    }

    case 'find': {
      const member = `${value}[${slot}]`
      // The search has a loop to itself, which optimises better than one that also writes.
      const search = `let ${slot} = 0
while (${slot} < ${value}.length && !((${member} !== undefined || ${slot} in ${value}) && ${variable('test')}(${member}))) ${slot}++\n`
      const write = (): string => `${copyBy(`${value}.slice()`) + member} = ${part}`
      return inLineIf(
        isArray,
        reveal(inner) + search + block(`${slot} < ${value}.length`, descend(member, write)),
      )
    }

    case 'each': {
      const list = `list${depth}`
      const skipHole = `if (${old} === undefined && !(${slot} in ${list})) continue\n`
      const filter = step.keep ? `${reveal(inner)}if (!${variable('keep')}(${old}, ${slot})) continue\n` : ''
      const write = (): string =>
        `${copyBy(`${value}.slice()`, `if (${value} === ${list}) `) + value}[${slot}] = ${part}`
      const loop = `for (let ${slot} = 0, ${list} = ${value}; ${slot} < ${list}.length; ${slot}++) {
${descend(`${list}[${slot}]`, write, skipHole + filter)}
}`
      return inLineIf(isArray, loop)
    }

    default: {
      if (step.form === 'parts') return delegate()
      const custom = variable('step', self)
      const write = (): string => `${reveal(inner) + value} = ${custom}.write(${value}, ${part}, ${chain})`
      return `${reveal(place)}let ${slot} = ${custom}.read(${value}, ${chain})\n${block(`${slot} !== MISS`, descend(slot, write))}`
    }
  }
}
