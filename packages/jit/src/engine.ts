import { legOf, type Task, throughStep, tieredRunner } from '@refracto/closure'
import {
  defineRunner,
  type OpticFunction,
  type Program,
  programOf,
  type Run,
  type Runner,
  type Stop,
} from '@refracto/core'
import { Compiler } from './compiler.js'
import { batchSource, operationSource } from './programs.js'

/** Runs the step at `start` as a closure, and the later ones as a program, which is compiled when it too is hot. */
function fallback(task: Task): Run {
  const { operation, start } = task
  const later: Run = (source, argument, chain) =>
    (program ??= programOf(chain, operation, start + 1)).run(source, argument, chain)
  // Most are never needed.
  let program: Program | undefined
  return throughStep(legOf(task, task.chain.shape.way[start] as Stop), later)
}

/** An `optic` function that compiles a place's operation once it has had more than `threshold` calls and foci. */
export function createJit(threshold: number): OpticFunction {
  const compiler = new Compiler(threshold)
  const runner: Runner = tieredRunner('jit', (task, uses) =>
    compiler.isDue(uses) ? compiler.compile(operationSource(task, fallback)) : undefined,
  )

  return defineRunner({
    ...runner,
    compileBatch: (writes, uses) =>
      compiler.isDue(uses) ? compiler.compile(batchSource(writes, fallback)) : undefined,
  })
}
