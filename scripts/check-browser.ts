// Loads the built package in Chromium under a strict Content-Security-Policy. Set CHROMIUM if it is not on the PATH.

import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { findBrowser } from '@refracto/tooling/hosts/browsers'
import { build } from 'esbuild'
import { type Browser, chromium } from 'playwright-core'
import refracto from '../packages/unplugin-refracto/src/entries/esbuild.js'
import type { Finding } from '../packages/unplugin-refracto/src/options.js'
import {
  expectedFindings,
  expectedResults,
  main,
  withoutColumns,
} from '../packages/unplugin-refracto/test/application/expected.js'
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

/** The compiler's sample application, which must need no eval either. */
async function compiledApplication(): Promise<string> {
  const contents = `import { results } from ${JSON.stringify(main)}
const violations = []
document.addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI))
const found = results()
setTimeout(() => console.log(JSON.stringify({ results: found, violations })), 200)`
  const findings: Finding[] = []
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    plugins: [refracto({ report: (finding) => findings.push(finding) })],
    bundle: true,
    minify: true,
    write: false,
  })
  assert.deepEqual(withoutColumns(findings), expectedFindings)
  return outputFiles.map(({ text }) => text).join('')
}

const application = await compiledApplication()

const pageFor = (engine: string): string => (engine === 'compiler' ? application : script(engine))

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
  const text = pathname === '/page.js' ? pageFor(engine) : await readFile(file, 'utf8').catch(() => '')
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
  assert.deepEqual(await visit(browser, origin, 'compiler', STRICT), {
    results: expectedResults,
    violations: [],
  })
  console.log(`A compiled application is right under "${STRICT}"`)
} finally {
  await browser.close()
  server.close()
}
