import assert from 'node:assert/strict'
import type { User } from './user.js'

const FILE = '\uFEFF{"a": 1,\r\n "b": 2}'

async function startOnFile(user: User): Promise<void> {
  await user.open('mine.json', Buffer.from(FILE))
  await user.shows('file-name', 'mine.json')
  await user.page.fill('#path', 'a')
  await user.page.fill('#value', '10')
  await user.shows('patch', '"/a","value":10')
}

export async function editsAddUp(user: User): Promise<void> {
  const { page } = user
  assert.ok(await page.isDisabled('#undo'))
  await startOnFile(user)
  await page.click('#apply')
  await user.seesInEditor('10')
  await page.fill('#path', 'b')
  await user.shows('patch', '"/b","value":10')
  assert.deepEqual(await user.save(), { name: 'mine.result.json', text: FILE.replace(/1|2/g, '10') })
  await page.click('#undo')
  assert.deepEqual(await user.save(), { name: 'mine.result.json', text: FILE.replace('2', '10') })
}

export async function reloadKeepsWork(user: User): Promise<void> {
  await startOnFile(user)
  await user.page.reload()
  await user.shows('patch', '"/a","value":10')
  assert.deepEqual(await user.save(), { name: 'mine.result.json', text: FILE.replace('1', '10') })
}

export async function sampleAsksFirst(user: User): Promise<void> {
  const { page } = user
  await page.selectOption('#sample', '1')
  await user.shows('patch', 'no-console')
  await startOnFile(user)
  page.once('dialog', (dialog) => void dialog.dismiss())
  await page.selectOption('#sample', '0')
  assert.deepEqual([await page.inputValue('#path'), await page.inputValue('#sample')], ['a', ''])
  page.once('dialog', (dialog) => void dialog.accept())
  await page.selectOption('#sample', '0')
  await user.shows('count', '2 foci')
}
