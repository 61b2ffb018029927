import type { Operation } from '@refracto/closure'
import type { Chain, Edit } from '@refracto/core'
import { emit, emitAll, type Target } from './emit.js'
import type { Owned } from './ownership.js'

// A program is a function's text. It adds to `variables` what the function closes over, computed from `input`.

/** A write replaces the focus. A read returns anything but MISS to end the walk. */
const atFocus: Record<Operation, Target['atFocus']> = {
  modify: (focus, f) => `${focus} = ${f}(${focus})`,
  set: (focus, value) => `${focus} = ${value}`,
  first: (focus) => `return ${focus}`,
  collect: (focus, found) => `${found}.foci[${found}.count++] = ${focus}`,
}

/** Its input is the chain. */
export function operationProgram(chain: Chain, operation: Operation, variables: string[]): string {
  const writes = operation === 'modify' || operation === 'set'
  variables.push('chain = input')
  const body = emit([{ chain, writes, atFocus: atFocus[operation], variables, suffix: '' }])
  return `function ${operation}(v0, arg) {\n${body}\nreturn ${writes ? 'v0' : 'MISS'}\n}`
}

/** Its input is the edits. They run in turn, as they would one by one, but share their copies. */
export function batchProgram(edits: readonly Edit[], variables: string[]): string {
  const owned: Owned = []
  const targets = edits.map(({ chain }, index) => {
    variables.push(`{ chain: chain_${index}, f: arg_${index} } = input[${index}]`)
    return { chain, writes: true, atFocus: atFocus.modify, variables, suffix: `_${index}`, owned }
  })
  const body = emitAll(targets)
  return `function batch(v0) {\n${owned.map((_, index) => `let own${index}\n`).join('') + body}\nreturn v0\n}`
}
