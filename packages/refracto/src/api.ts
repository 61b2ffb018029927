// What every engine's import path exports beside its `optic`.

export {
  add,
  append,
  batch,
  combine,
  descendants,
  locate,
  type Located,
  merge,
  modifyAsync,
  modifyWithPath,
  multiply,
  prepend,
  rewrite,
  subtract,
  transform,
  traverse,
} from '@refracto/functions'
export { copyWith, OpticError } from '@refracto/core'
export type {
  Applicative,
  Apply,
  ErrorCode,
  Fold,
  Getter,
  Iso,
  Kind,
  Lens,
  Optic,
  OpticFunction,
  Optional,
  OptionalGetter,
  Prism,
  Setter,
  Trait,
  Traversal,
  TypeLambda,
  Update,
} from '@refracto/core'

export { check, explain, type ExplainOptions, path, select } from '@refracto/path'

// These appear in inferred types, so users' declaration files must be able to name them.
export type {
  At,
  Custom,
  Defined,
  Each,
  ElementOf,
  Entry,
  Field,
  OptionalField,
  OrElse,
  Picked,
  Some,
  ValueAt,
  Variant,
  VariantOf,
  When,
  WrongKind,
} from '@refracto/core'
