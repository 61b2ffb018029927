import { serve } from './bundle.js'

const { url } = await serve(process.env.PORT ? Number(process.env.PORT) : undefined)
console.log(`The playground is at ${url}. Press Ctrl+C to stop.`)
