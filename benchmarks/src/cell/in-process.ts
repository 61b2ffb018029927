// A cell in a process: a line of JSON for each request, and one for each reply.

import { createInterface } from 'node:readline'
import { answer } from './cell.js'

for await (const line of createInterface(process.stdin)) {
  console.log(JSON.stringify(await answer(JSON.parse(line))))
}
