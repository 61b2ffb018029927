export { defineEngine, keepsFields, MISS, sortOf, withChanges } from '@refracto/core'
export type {
  Chain,
  Edit,
  Engine,
  GuardStep,
  Mapper,
  PartsStep,
  PartStep,
  Sort,
  Step,
  Visitor,
} from '@refracto/core'
