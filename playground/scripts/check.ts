// Uses the playground in Chromium. Given a folder, it saves pictures there. Set CHROMIUM if it is not on the PATH.

import assert from 'node:assert/strict'
import { findBrowser } from '@refracto/tooling/hosts/browsers'
import { chromium } from 'playwright-core'
import { serve } from './bundle.js'
import * as keepingWork from './checks/keeping-work.js'
import * as longDocuments from './checks/long-documents.js'
import * as smallDocuments from './checks/small-documents.js'
import { DESKTOP, User } from './checks/user.js'

const [pictures] = process.argv.slice(2)
const { url, stop } = await serve(0)
const browser = await chromium.launch({ executablePath: findBrowser('chromium') })

try {
  const [requests, errors]: [string[], unknown[]] = [[], []]

  for (const [name, check] of Object.entries({ ...smallDocuments, ...longDocuments, ...keepingWork })) {
    console.log(name)
    // The page keeps its work, so each check has a profile of its own.
    const context = await browser.newContext({
      viewport: DESKTOP,
      permissions: ['clipboard-read', 'clipboard-write'],
    })
    context.setDefaultTimeout(30_000)
    context.on('request', (request) => requests.push(request.url()))
    context.on('weberror', (error) => errors.push(error.error()))
    context.on('response', (response) => response.status() >= 400 && errors.push(response.url()))
    const page = await context.newPage()
    await page.goto(url)
    const user = new User(page, pictures)
    await user.shows('count', '2 foci')
    await check(user)
    await context.close()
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
