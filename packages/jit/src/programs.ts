import type { Operation } from '@refracto/closure'
import type { Chain, Edit } from '@refracto/core'
import { type AtFocus, emit } from './emit.js'
import type { Owned } from './ownership.js'

// A program is a function's text. It adds to `constants` what the function closes over, computed from `input`.

/** A write replaces the focus. A read returns anything but MISS to end the walk. */
const atFocus: Record<Operation, AtFocus> = {
  modify: (focus, f) => `${focus} = ${f}(${focus})`,
  set: (focus, value) => `${focus} = ${value}`,
  first: (focus) => `return ${focus}`,
  collect: (focus, foci) => `${foci}.push(${focus})`,
}

/** Its input is the chain. */
export function operationProgram(chain: Chain, operation: Operation, constants: string[]): string {
  const writes = operation === 'modify' || operation === 'set'
  constants.push('chain = input')
  const body = emit(chain, atFocus[operation], writes, constants)
  return `function ${operation}(v0, arg) {\n${body}\nreturn ${writes ? 'v0' : 'MISS'}\n}`
}

/** Its input is the edits. They run in turn, as they would one by one, but share their copies. */
export function batchProgram(edits: readonly Edit[], constants: string[]): string {
  const owned: Owned = []
  const blocks = edits.map(({ chain }, index) => {
    constants.push(`{ chain: chain_${index}, f: arg_${index} } = input[${index}]`)
    return `{\n${emit(chain, atFocus.modify, true, constants, `_${index}`, owned)}\n}`
  })
  return `function batch(v0) {\n${owned.map((_, index) => `let own${index}\n`).join('') + blocks.join('')}\nreturn v0\n}`
}
