import { build } from 'esbuild'
import { options } from './bundle.js'

await build(options)
console.log('The playground is in playground/dist. Any static server can serve it.')
