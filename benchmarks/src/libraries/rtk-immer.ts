export { exercise, library } from '../slices/store.js'
