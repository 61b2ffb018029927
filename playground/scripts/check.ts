// Uses the playground in Chromium. Given a folder, it saves pictures there. Set CHROMIUM if it is not on the PATH.

import assert from 'node:assert/strict'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { findBrowser } from '../../benchmarks/src/hosts/browsers.js'
import { serve } from './bundle.js'

const [pictures] = process.argv.slice(2)
const { url, stop } = await serve(0)
const browser = await chromium.launch({ executablePath: findBrowser('chromium') })
const page = await browser.newPage({ viewport: { width: 1440, height: 860 } })
page.setDefaultTimeout(120_000)
const [requests, errors]: [string[], unknown[]] = [[], []]
page.on('request', (request) => requests.push(request.url()))
page.on('pageerror', (error) => errors.push(error))

const shows = (id: string, hasText: string | RegExp): Promise<void> =>
  page.locator(`#${id}`, { hasText }).waitFor({ state: 'attached' })
const lit = (): Promise<string[]> => page.locator('.focus').allTextContents()

async function picture(name: string): Promise<void> {
  if (pictures) await page.screenshot({ path: join(pictures, `${name}.png`) })
}

async function paste(text: string): Promise<void> {
  const editor = page.locator('.cm-content')
  await editor.press('ControlOrMeta+a')
  await editor.evaluate((target, pasted) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', pasted)
    target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  }, text)
}

try {
  await page.goto(url)
  await shows('count', '2 foci')
  assert.deepEqual(await lit(), ['"Ada"', '"Alan"'])
  await shows('patch', '"/lists/1/cards/0/owner/name","value":"Grace"')
  await shows('code', 'function modify')

  // By keyboard alone, which the editor must not trap.
  const visited: string[] = []
  for (let presses = 0; presses < 20 && visited.at(-1) !== 'race'; presses++) {
    await page.keyboard.press('Tab')
    visited.push(await page.evaluate(() => document.activeElement?.id ?? ''))
  }
  assert.deepEqual(
    visited.filter((id) => /^(path|operation|value|race)$/.test(id)),
    ['path', 'operation', 'value', 'race'],
  )
  await page.keyboard.press('Enter')
  await shows('race-result', /proxy +[\d.]+ [nµm]s/)
  await page.evaluate(() => scrollTo(0, 0))
  await picture('playground')

  await page.fill('#path', 'lists[0.id')
  await shows('path-problem', /lists\[0\.id\n {9}\^/)
  await page.fill('#path', "lists[id='done']")
  await page.selectOption('#operation', 'remove')
  await shows('patch', '{"op":"remove","path":"/lists/1"}')

  await paste('{"a": 1,\n "b" 2}')
  await shows('document-problem', /Colon expected, on line 2\.\n {3}"b" 2}\n {7}\^/)
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.setViewportSize({ width: 360, height: 740 })
  await picture('narrow')
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360)
  await page.setViewportSize({ width: 1440, height: 860 })

  const markup = '<img src=x onerror=alert(1)>'
  await paste(JSON.stringify({ [markup]: markup }))
  await page.fill('#path', `['${markup}']`)
  await shows('explanation', markup)
  assert.equal(await page.locator('img[src=x]').count(), 0)

  const rows = Array.from({ length: 40_000 }, (_, id) => ({ id, name: `row ${id}` }))
  await paste(JSON.stringify(rows, null, 2))
  await page.fill('#path', '[id=39999].name')
  await shows('count', '1 focus')
  await page.locator('.focus', { hasText: 'row 39999' }).waitFor()
  await picture('large')
  await paste(`"${'x'.repeat(5_000_000)}"`)
  await shows('document-problem', 'the limit is 5 MB')

  assert.deepEqual(errors, [])
  assert.deepEqual(
    requests.filter((each) => !each.startsWith(url) || each.includes('?')),
    [],
  )
  console.log('The playground works.')
} finally {
  await browser.close()
  await stop()
}
