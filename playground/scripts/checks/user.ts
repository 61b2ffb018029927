// What a user does on the page, and what they see there.

import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'

export const DESKTOP = { width: 1440, height: 860 }
export const PHONE = { width: 360, height: 740 }

export class User {
  constructor(
    readonly page: Page,
    private readonly pictures: string | undefined,
  ) {}

  shows(id: string, hasText: string | RegExp): Promise<void> {
    return this.page.locator(`#${id}`, { hasText }).waitFor({ state: 'attached' })
  }

  /** Waits until the text is marked, and inside the part of the editor that shows. */
  async seesInEditor(text: string, kind = 'focus'): Promise<void> {
    await this.page.waitForFunction(
      ([wanted, selector]) => {
        const frame = document.querySelector('.cm-scroller')?.getBoundingClientRect()
        return Array.from(document.querySelectorAll(selector)).some((mark) => {
          const { top, bottom } = mark.getBoundingClientRect()
          return mark.textContent.includes(wanted) && frame && top >= frame.top && bottom <= frame.bottom
        })
      },
      [text, `.${kind}`] as const,
    )
  }

  async picture(name: string, fullPage = false): Promise<void> {
    const overflow = await this.page.evaluate(() => document.documentElement.scrollWidth - innerWidth)
    if (this.pictures) await this.page.screenshot({ path: join(this.pictures, `${name}.png`), fullPage })
    assert.ok(overflow <= 0, `In ${name}, the page is wider than the screen.`)
  }

  async paste(text: string): Promise<void> {
    const editor = this.page.locator('.cm-content')
    await editor.press('ControlOrMeta+a')
    await editor.evaluate((target, pasted) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', pasted)
      target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    }, text)
  }

  async open(name: string, buffer: Buffer): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.page.click('#open')])
    await chooser.setFiles({ name, mimeType: 'application/json', buffer })
  }

  async drop(name: string, text: string): Promise<void> {
    await this.page.locator('.cm-content').evaluate(
      (target, file) => {
        const dataTransfer = new DataTransfer()
        dataTransfer.items.add(new File([file.text], file.name))
        target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
      },
      { name, text },
    )
  }

  async copy(pane: string): Promise<string> {
    await this.shows(`copy-${pane}`, /^\s*Copy\s*$/)
    await this.page.click(`#copy-${pane}`)
    await this.shows(`copy-${pane}`, 'Copied')
    return this.page.evaluate(() => navigator.clipboard.readText())
  }

  async save(): Promise<{ name: string; text: string }> {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.page.click('#save-result'),
    ])
    return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') }
  }
}
