// Parsing and writing happen here, so that typing never waits for them.

import { answer } from './answer.js'

addEventListener('message', ({ data }) => postMessage(answer(data)))
