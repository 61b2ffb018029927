export { check } from './check.js'
export { explain, type ExplainOptions } from './explain.js'
export { path } from './path.js'
export { select } from './select.js'
