/**
 * Copies of an imported function, each with a source text of its own: the build writes each call of this out as a list.
 *
 * A JavaScript engine specialises a function's text to what it has met. Code that all optics share meets
 * everything, and stays slow; a copy that serves one step becomes as fast as handwritten code. Run from source, or as
 * CommonJS, the copies are all one function, which gives the same results.
 */
export function copiesOf<Original>(count: number, original: Original): Original[] {
  return Array<Original>(count).fill(original)
}
