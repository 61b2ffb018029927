export { castDraft, current, draft, isDraft, type Mutable, original, produce } from '@refracto/proxy'
