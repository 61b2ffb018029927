import { type Task, through, tieredRunner } from '@refracto/closure'
import {
  defineRunner,
  type OpticFunction,
  type Program,
  type Run,
  type Runner,
  type Step,
} from '@refracto/core'
import { Compiler } from './compiler.js'
import { batchSource, operationSource } from './programs.js'

/** Runs the step at `start` as a closure, and the later ones as a program, which is compiled when it too is hot. */
function fallback(runner: Runner, { chain: { steps }, operation, start }: Task): Run {
  const later: Run = (source, argument, chain) =>
    (program ??= runner.program(chain, operation, start + 1)).run(source, argument, chain)
  // Most are never needed.
  let program: Program | undefined
  return through(operation, steps[start] as Step, steps.length - 1 - start, later)
}

/** An `optic` function that compiles a shape once it has had more than `threshold` calls and foci. */
export function createJit(threshold: number): OpticFunction {
  const compiler = new Compiler(threshold)
  const fallbackFor = (task: Task): Run => fallback(runner, task)

  const runner: Runner = tieredRunner('jit', (task, uses) =>
    compiler.isDue(uses) ? compiler.compile(operationSource(task, fallbackFor)) : undefined,
  )

  return defineRunner({
    ...runner,
    compileBatch: (writes, uses) =>
      compiler.isDue(uses) ? compiler.compile(batchSource(writes, fallbackFor)) : undefined,
  })
}
