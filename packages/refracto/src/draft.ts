export {
  castDraft,
  current,
  draft,
  type Draft,
  type Immutable,
  isDraft,
  type Mutable,
  original,
  produce,
} from '@refracto/careful'
