import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { EventEmitter, once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { basename, dirname, join } from 'node:path'
import { json } from 'node:stream/consumers'
import { type BrowserName, BROWSERS, findBrowser, launch } from '@refracto/tooling/hosts/browsers'
import type { Order, Report } from '../cell/page.js'
import { bundle, type Host } from './host.js'

/** Only an isolated page gets a fine timer. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

const PAGE = '<!doctype html><script type="module" src="page.mjs"></script>'

/** Emits `listening` with the page's stream of orders, and each reply under its cell's id. */
async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  folder: string,
  page: EventEmitter,
): Promise<void> {
  const name = basename(request.url ?? '')
  const begin = (type: string): ServerResponse =>
    response.writeHead(200, { ...ISOLATED, 'content-type': type })
  if (name === 'page') begin('text/html').end(PAGE)
  else if (name === 'orders') page.emit('listening', begin('text/event-stream'))
  else if (name === 'report') {
    const { id, reply } = (await json(request)) as Report
    response.end()
    page.emit(String(id), reply)
  } else {
    const script = await readFile(join(folder, name)).catch(() => undefined)
    if (script) begin('text/javascript').end(script)
    else response.writeHead(404).end()
  }
}

/** Runs each cell in a worker of a real browser, which is served on loopback. */
export async function openWorkers(name: BrowserName, folder: string): Promise<Host> {
  const executable = findBrowser(name)
  const { title } = BROWSERS[name]
  const version = /\d[\d.]*/.exec(
    execFileSync(executable, ['--version'], { encoding: 'utf8', stdio: 'pipe' }),
  )
  await bundle(['page', 'in-worker'], 'browser', folder)

  // Orders hold the user's data, so only the page that was launched knows where they are.
  const secret = `/${randomUUID()}`
  const page = new EventEmitter().setMaxListeners(0)
  const server = createServer((request, response) => {
    if (dirname(request.url ?? '') === secret) void respond(request, response, folder, page)
    else response.writeHead(404).end()
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${secret}/page`
  const browser = launch(name, executable, join(folder, 'profile'), url)
  const exited = once(browser, 'exit')
  const failIfWaiting = (): boolean =>
    page.listenerCount('error') > 0 && page.emit('error', new Error(`${title} stopped before the run ended.`))
  browser.on('exit', failIfWaiting)

  const [orders] = (await once(page, 'listening')) as [ServerResponse]
  const send = (order: Order): void => void orders.write(`data: ${JSON.stringify(order)}\n\n`)
  let cells = 0
  return {
    name: `${title} ${version?.[0]}`,
    connect() {
      const id = cells++
      return {
        async ask(request) {
          send({ id, request })
          return (await once(page, String(id)))[0]
        },
        stop: () => send({ id }),
      }
    },
    async close() {
      browser.kill()
      await exited
      server.close().closeAllConnections()
    },
  }
}
