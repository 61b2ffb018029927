export { checkEngine, checkLaws, type CheckOptions, type LawOptions } from '@refracto/conformance'
