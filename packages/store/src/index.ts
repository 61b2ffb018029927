export { collector } from './collector.js'
export { focus, type FocusedStore, type Store } from './focus.js'
