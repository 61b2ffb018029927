export * from './code.js'
export * from './emitters/index.js'
export * from './names.js'
export type * from './position.js'
