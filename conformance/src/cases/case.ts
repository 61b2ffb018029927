import type { Iso, Traversal } from '@refracto/core'

/** For examples that break the types on purpose: every step and every value compiles. */
// oxlint-disable-next-line typescript/no-explicit-any -- see above
export type Loose = any

export type LooseOptic = () => Iso<Loose, Loose>

export type LooseTraversal = Traversal<Loose, Loose>

/** Fixed examples, by the name of the rule that each shows. */
export type Cases = Record<string, (optic: LooseOptic) => void>
