export { collector } from './collector.js'
export { focus } from './focus.js'
export type { FocusedStore, Store } from './types.js'
