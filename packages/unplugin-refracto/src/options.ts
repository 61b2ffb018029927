/** A glob, such as `src/**`, or a regular expression for a file's whole path. */
export type Pattern = string | RegExp

/** What the compiler made of one operation or recipe. */
export interface Finding {
  readonly file: string
  /** Where the call starts, or the function of a recipe that is not given to `produce`. Both count from 1. */
  readonly line: number
  readonly column: number
  readonly compiled: boolean
  /** Why it was left alone, if it was. */
  readonly reason?: string
  /** In how many places a recipe gives what may be a draft to code that is not compiled, if in any. */
  readonly handedOut?: number
  /** What must hold for the compiled code to run, where the compiler cannot tell. Otherwise the library does the work. */
  readonly onlyIf?: string
}

/** What each entry takes. */
export interface Options {
  /** The files to compile. By default, all JavaScript and TypeScript. */
  readonly include?: Pattern | readonly Pattern[] | undefined
  /** The files to leave out. By default, those in `node_modules`. */
  readonly exclude?: Pattern | readonly Pattern[] | undefined
  /** Replaces `immer` by `refracto/immer`, and compiles the recipes of the libraries that use it. */
  readonly immer?: boolean | undefined
  /** Is called once for each operation or recipe that the compiler sees. */
  readonly report?: ((finding: Finding) => void) | undefined
}
