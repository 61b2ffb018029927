// The page that a browser opens. It keeps a worker for each cell, and passes messages between them and the runner.

import type { Reply, Request } from './cell.js'

/** With no request, the cell is to stop. */
export interface Order {
  readonly id: number
  readonly request?: Request
}

export interface Report {
  readonly id: number
  readonly reply: Reply
}

const workers = new Map<number, Worker>()

function startWorker(id: number): Worker {
  const report = (reply: Reply): void =>
    void fetch('report', { method: 'POST', body: JSON.stringify({ id, reply } satisfies Report) })
  const worker = new Worker('in-worker.mjs', { type: 'module' })
  worker.addEventListener('message', ({ data }) => report(data))
  worker.addEventListener('error', ({ message }) => report({ error: message || 'The worker did not load.' }))
  workers.set(id, worker)
  return worker
}

new EventSource('orders').addEventListener('message', ({ data }) => {
  const { id, request }: Order = JSON.parse(data)
  const worker = workers.get(id) ?? startWorker(id)
  if (request) worker.postMessage(request, [])
  else {
    worker.terminate()
    workers.delete(id)
  }
})
