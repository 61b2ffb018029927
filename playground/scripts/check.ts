// Uses the playground in Chromium. Given a folder, it saves pictures there. Set CHROMIUM if it is not on the PATH.

import assert from 'node:assert/strict'
import { findBrowser } from '@refracto/tooling/hosts/browsers'
import { chromium } from 'playwright-core'
import { serve } from './bundle.js'
import * as longDocuments from './checks/long-documents.js'
import * as smallDocuments from './checks/small-documents.js'
import { DESKTOP, User } from './checks/user.js'

const [pictures] = process.argv.slice(2)
const { url, stop } = await serve(0)
const browser = await chromium.launch({ executablePath: findBrowser('chromium') })

try {
  const context = await browser.newContext({
    viewport: DESKTOP,
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  context.setDefaultTimeout(30_000)
  const [requests, errors]: [string[], unknown[]] = [[], []]
  context.on('request', (request) => requests.push(request.url()))
  context.on('weberror', (error) => errors.push(error.error()))
  context.on('response', (response) => response.status() >= 400 && errors.push(response.url()))

  for (const [name, check] of Object.entries({ ...smallDocuments, ...longDocuments })) {
    console.log(name)
    const page = await context.newPage()
    await page.goto(url)
    await check(new User(page, pictures))
    await page.close()
  }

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
