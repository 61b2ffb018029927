import assert from 'node:assert/strict'
import { DESKTOP, PHONE, type User } from './user.js'

export async function firstSight(user: User): Promise<void> {
  await user.shows('count', '2 foci')
  assert.deepEqual(await user.page.locator('.focus').allTextContents(), ['"Ada"', '"Alan"'])
  await user.shows('patch', '"/lists/1/cards/0/owner/name","value":"Grace"')
  await user.shows('code', 'function modify')
  await user.picture('playground')
  assert.match(await user.copy('typescript'), /^import .*focus\.set\(data, 'Grace'\)\n$/s)
}

/** The editor must not trap the keyboard. */
export async function byKeyboard(user: User): Promise<void> {
  const { page } = user
  await user.shows('count', '2 foci')
  const visited: string[] = []
  for (let presses = 0; presses < 30 && visited.at(-1) !== 'race'; presses++) {
    await page.keyboard.press('Tab')
    visited.push(await page.evaluate(() => document.activeElement?.id ?? ''))
  }
  const controls = ['path', 'open', 'next', 'operation', 'value', 'save-result', 'copy-typescript', 'race']
  assert.deepEqual(
    visited.filter((id) => controls.includes(id)),
    controls,
  )
}

export async function races(user: User): Promise<void> {
  const { page } = user
  await page.click('#race')
  await user.shows('race-result', /proxy +[\d.]+ [nµm]s/)
  await user.picture('race')
  await user.paste('{"lists": [{"cards": [{"owner": {"name": "Bo"}}]}]}')
  await user.shows('race-result', /^$/)

  // One that is under way stops, and its worker with it.
  const [worker] = await Promise.all([page.waitForEvent('worker'), page.click('#race')])
  await Promise.all([worker.waitForEvent('close'), page.fill('#path', 'lists*')])
  await user.shows('steps', /^\.lists(?!.*\.cards)/)
  await user.shows('race-result', /^$/)
}

export async function mistakes(user: User): Promise<void> {
  const { page } = user
  await page.fill('#path', 'lists[0.id')
  await user.shows('path-problem', /lists\[0\.id\n {9}\^/)
  await page.fill('#path', '$.lists[*].cards[*].titel')
  await user.shows('path-problem', 'That is JSONPath')
  await page.click('#correction')
  await user.shows('path-advice', 'Did you mean "title"?')
  await user.picture('misspelt')
  await page.click('#correction')
  await user.seesInEditor('"Plan"')

  await page.fill('#path', "lists[id='done']")
  await page.selectOption('#operation', 'remove')
  await user.shows('patch', '{"op":"remove","path":"/lists/1"}')

  await user.paste('{"a": 1,\n "b" 2}')
  await user.shows('document-problem', /on line 2: a missing colon after a key\.\n {3}"b" 2}\n {7}\^/)
  assert.ok(await page.isDisabled('#save-result'))
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.setViewportSize(PHONE)
  await user.paste(`{"numbers": [${'1000, '.repeat(8)}NaN, ${'1000, '.repeat(8)}1]}`)
  await user.seesInEditor('N', 'mistake')
  await user.picture('mistake-phone')
}

export async function markupStaysText(user: User): Promise<void> {
  const markup = '<img src=x onerror=alert(1)>'
  await user.drop(markup, JSON.stringify({ [markup]: markup }))
  await user.shows('file-name', markup)
  await user.page.fill('#path', `['${markup}']`)
  await user.shows('steps', markup)
  await user.page.fill('#path', `['${markup}!']`)
  await user.shows('correction', markup)
  assert.equal(await user.page.locator('img[src=x]').count(), 0)
}

export async function files(user: User): Promise<void> {
  const ids = '[{"id": 1234567890123456789, "n": 1.0},\r\n {"id": 1234567890123456788, "n": 1.0}]'
  await user.open('ids.json', Buffer.from(`\uFEFF${ids}`, 'utf16le'))
  await user.shows('file-name', 'ids.json')
  await user.page.fill('#path', '[id=1234567890123456788].n')
  await user.page.fill('#value', '9007199254740993')
  const text = ids.replace('1.0}]', '9007199254740993}]')
  assert.deepEqual(await user.save(), { name: 'ids.result.json', text: `\uFEFF${text}` })
  await user.picture('ids')

  await user.open('latin.json', Buffer.from('["é"]', 'latin1'))
  await user.shows('document-problem', 'Cannot read latin.json: it is not text in UTF-8')
  await user.open('huge.json', Buffer.alloc(5_000_001, ' '))
  await user.shows('document-problem', 'huge.json: it has 5,000,001 bytes')
  await user.paste(`"${'x'.repeat(5_000_000)}"`)
  await user.shows('document-problem', 'characters, and the limit is 5 MB')
  assert.equal(await user.copy('result'), text.replace('\r', ''))
}

export async function help(user: User): Promise<void> {
  const { page } = user
  await user.shows('count', '2 foci')
  await page.click('#help summary')
  await user.picture('help')
  await page.setViewportSize(PHONE)
  await user.picture('help-phone')
  await page.setViewportSize(DESKTOP)
  const [manual] = await Promise.all([page.waitForEvent('popup'), page.click('#help a')])
  await manual.locator('h1', { hasText: 'Path syntax' }).waitFor()
  await manual.click('nav >> text=Manual')
  await manual.locator('h1', { hasText: 'refracto' }).waitFor()
}
