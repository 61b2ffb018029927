export { draft, type Mutable } from '@refracto/proxy'
