// Loads the built package in Chromium under a strict Content-Security-Policy. Set CHROMIUM if it is not on the PATH.

import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'
import { findBrowser } from '../benchmarks/src/hosts/browsers.js'
import { root } from './project.js'

const STRICT = "default-src 'none'; script-src 'self'"

/** Uses several optics far more often than the JIT waits for, and reports what it saw. */
const script = (engine: string): string => `
const violations = []
document.addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI))
const { add, batch, optic, path } = await import('/engines/${engine}.js')
const counts = path(optic(), 'rows*.count')
let compiled = false
const noticing = (n) => ((compiled ||= new Error().stack.includes('eval at')), n + 1)
let state = { rows: [{ count: 0 }, { count: 5 }], total: 0 }
for (let call = 0; call < 1000; call++) {
  state = batch(counts.modify(add(1)), optic().prop('total').modify(noticing))(state)
  counts.collect(state)
}
// Violations are reported in tasks of their own.
setTimeout(() => console.log(JSON.stringify({ counts: counts.collect(state), total: state.total, compiled, violations })), 200)`

async function respond({ pathname, searchParams }: URL, response: ServerResponse): Promise<void> {
  const engine = encodeURIComponent(searchParams.get('engine') ?? '')
  if (pathname === '/') {
    response.writeHead(200, {
      'content-type': 'text/html',
      'content-security-policy': searchParams.get('policy') ?? '',
    })
    response.end(`<!doctype html><script type="module" src="/page.js?engine=${engine}"></script>`)
    return
  }
  const file = join(root, 'packages/refracto/dist', pathname)
  const text = pathname === '/page.js' ? script(engine) : await readFile(file, 'utf8').catch(() => '')
  response.writeHead(text ? 200 : 404, { 'content-type': 'text/javascript' }).end(text)
}

async function visit(browser: Browser, origin: string, engine: string, policy: string): Promise<unknown> {
  const page = await browser.newPage()
  const report = page.waitForEvent('console', (message) => message.type() === 'log')
  await page.goto(`${origin}/?${new URLSearchParams({ engine, policy })}`)
  return JSON.parse((await report).text())
}

const cases: [engine: string, policy: string, expected: { compiled: boolean; violations: string[] }][] = [
  ['closure', STRICT, { compiled: false, violations: [] }],
  ['jit', STRICT, { compiled: false, violations: ['eval'] }],
  ['jit', `${STRICT} 'unsafe-eval'`, { compiled: true, violations: [] }],
]

const browser = await chromium.launch({ executablePath: findBrowser('chromium') })
const server = createServer(
  (request, response) => void respond(new URL(request.url ?? '', 'http://localhost'), response),
)
try {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  for (const [engine, policy, expected] of cases) {
    assert.deepEqual(await visit(browser, origin, engine, policy), {
      counts: [1000, 1005],
      total: 1000,
      ...expected,
    })
    console.log(`${engine} is right under "${policy}": ${JSON.stringify(expected)}`)
  }
} finally {
  await browser.close()
  server.close()
}
