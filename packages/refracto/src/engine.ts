export { defineEngine, MISS, withChanges } from '@refracto/core'
export type {
  Chain,
  Edit,
  Engine,
  GuardStep,
  Mapper,
  PartsStep,
  PartStep,
  Step,
  Visitor,
} from '@refracto/core'
