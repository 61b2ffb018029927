// A cell in a browser's worker, which has a heap and a compiler's state of its own, as a process does.

import { answer } from './cell.js'

addEventListener('message', ({ data }) => void answer(data).then((reply) => postMessage(reply)))
