import { BUILT_INS } from './helpers.js'
import type { Source } from './programs.js'

/** The bar rises with each compilation, so that a flood of templates cannot compile without end. */
const COMPILATIONS_TO_DOUBLE_THE_BAR = 1024

function evaluate(parameters: readonly string[], body: string): (...values: unknown[]) => unknown {
  // oxlint-disable-next-line typescript/no-implied-eval -- what this engine is for
  return new Function(...parameters, body) as never
}

/** A runtime with no parser refuses with a SyntaxError too, but it does so even for an empty function. */
function isOurMistake(error: unknown): boolean {
  if (!(error instanceof SyntaxError)) return false
  try {
    evaluate([], '')
    return true
  } catch {
    return false
  }
}

/** Turns generated text into functions, when that is worth it and allowed. */
export class Compiler {
  private compiled = 0
  /** Each refusal is reported as a policy violation, so it never asks twice. */
  private isForbidden = false

  constructor(private readonly threshold: number) {}

  isDue(uses: number): boolean {
    return !this.isForbidden && uses > this.threshold * (1 + this.compiled / COMPILATIONS_TO_DOUBLE_THE_BAR)
  }

  // oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller knows what it had generated
  compile<Compiled>({ code, scope }: Source): Compiled | undefined {
    const { outsideValues } = scope
    try {
      const names = [...Object.keys(BUILT_INS), ...Array.from(outsideValues.values(), String)]
      const link = evaluate(names, `'use strict'\nreturn ${code}`)
      this.compiled++
      return link(...Object.values(BUILT_INS), ...outsideValues.keys()) as Compiled
    } catch (error) {
      if (isOurMistake(error)) throw error
      // A full stack is no refusal.
      if (!(error instanceof RangeError)) this.isForbidden = true
      return undefined
    }
  }
}
