/** One change, in immer's format: like an operation of JSON Patch, but its path is an array of keys. */
export interface Patch {
  op: 'replace' | 'remove' | 'add'
  path: (string | number)[]
  // oxlint-disable-next-line typescript/no-explicit-any -- immer's users rely on it
  value?: any
}

/** Is told a recipe's patches, and those that undo it. */
export type PatchListener = (patches: Patch[], inversePatches: Patch[]) => void
