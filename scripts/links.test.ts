import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { brokenLinks } from './links.js'
import { inTemporaryFolder, root } from './project.js'

test('every link in the manual leads to a file, and to its heading', () => {
  expect(brokenLinks(root)).toEqual([])
})

test('a missing file, a missing heading and a way out of the folder are found, on any page', () => {
  inTemporaryFolder((outside) => {
    const folder = join(outside, 'package')
    mkdirSync(join(folder, 'docs'), { recursive: true })
    writeFileSync(join(outside, 'outside.md'), '')
    writeFileSync(join(folder, 'README.md'), '[a](docs/a.md#lodashs-set) [b](../outside.md) `[c](code)`')
    writeFileSync(join(folder, 'docs/a.md'), "# lodash's `set`\n[up](../README.md) ![d](d.png) [e](#gone)")
    expect(brokenLinks(folder)).toEqual(['README.md: ../outside.md', 'docs/a.md: d.png', 'docs/a.md: #gone'])
  })
})
