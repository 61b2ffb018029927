import type { Chain, Edit } from '@refracto/core'
import { emit, type Target } from './emit.js'
import { Ownership } from './ownership.js'

/** Generated code: a function, and the constants that it closes over, which it takes from `input`. */
export interface Program {
  readonly constants: readonly string[]
  readonly code: string
}

export type Operation = 'modify' | 'set' | 'first' | 'some' | 'collect'

export const isWrite = (operation: Operation): boolean => operation === 'modify' || operation === 'set'

/** A write replaces the focus. A read returns anything but MISS to end the walk. */
const operations: Record<Operation, [argument: string, atFocus: Target['atFocus']]> = {
  modify: ['f', (focus, f) => `${focus} = ${f}(${focus})`],
  set: ['value', (focus, value) => `${focus} = ${value}`],
  first: ['_', (focus) => `return ${focus}`],
  some: ['visit', (focus, visit) => `if (${visit}(${focus})) return true`],
  collect: ['foci', (focus, foci) => `${foci}.push(${focus})`],
}

function indent(code: string): string {
  let depth = 0
  return code.replace(/.+/g, (line) => {
    if (line.startsWith('}')) depth--
    return '  '.repeat(line.endsWith('{') ? depth++ : depth) + line
  })
}

/** Its input is the chain. */
export function operationProgram(chain: Chain, operation: Operation): Program {
  const constants = ['const chain = input']
  const [argument, atFocus] = operations[operation]
  const writes = isWrite(operation)
  const body = emit({ chain, suffix: '', argument, constants, writes, atFocus })
  const code = `function ${operation}(v0, ${argument}) {\n${body}\nreturn ${writes ? 'v0' : 'MISS'}\n}`
  return { constants, code: indent(code) }
}

/** Its input is the edits. They run in turn, as they would one by one, but share their copies. */
export function batchProgram(edits: readonly Edit[]): Program {
  const constants: string[] = []
  const ownership = new Ownership()
  const [, atFocus] = operations.modify
  const blocks = edits.map(({ chain }, index) => {
    const [suffix, argument] = [`_${index}`, `f_${index}`]
    constants.push(`const { chain: chain${suffix}, f: ${argument} } = input[${index}]`)
    return `{\n${emit({ chain, suffix, argument, constants, writes: true, atFocus, ownership })}\n}`
  })
  const variables = ownership.within([]).map((name) => `let ${name}`)
  return {
    constants,
    code: indent(['function batch(v0) {', ...variables, ...blocks, 'return v0\n}'].join('\n')),
  }
}
