export { read, tell, update, write, zoom } from './actions.js'
export type { Action, Replaces, Tells, Uses, Writes } from './instructions.js'
export { type Outcome, run } from './run.js'
