import { startCold, throughStep } from '@refracto/closure'
import {
  type BatchProgram,
  defineTemplateEngine,
  type Operation,
  type OpticFunction,
  type Program,
  type Run,
  type TemplateStep,
  TieredProgram,
} from '@refracto/core'
import { Compiler } from './compiler.js'
import { batchSource, operationSource } from './programs.js'

/** Runs one step as a closure, and the later ones as a program, which is compiled when it too is hot. */
function fallback(step: TemplateStep, operation: Operation): Run {
  // Most are never needed.
  let program: Program | undefined
  return throughStep(step, operation, (source, argument, optic) =>
    (program ??= step.programAfter(operation)).run(source, argument, optic),
  )
}

/** An `optic` function that compiles a program once it has had more than `threshold` calls and foci. */
export function createJit(threshold: number): OpticFunction {
  const compiler = new Compiler(threshold)
  return defineTemplateEngine({
    name: 'jit',
    program: (template, operation) =>
      startCold(template, operation, (uses) =>
        compiler.isDue(uses)
          ? compiler.compile<Run>(operationSource(template, operation, fallback))
          : undefined,
      ),
    batch(plan, fuse) {
      const fused = fuse()
      const compiled = (uses: number): BatchProgram['run'] | undefined =>
        compiler.isDue(uses) ? compiler.compile(batchSource(plan, fallback)) : undefined
      return fused && new TieredProgram((source, writes) => fused.run(source, writes), compiled)
    },
  })
}
