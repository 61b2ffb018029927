// Text into the page and out of it.

import { decode } from '@refracto/tooling/json/decode'
import { messageOf } from '@refracto/tooling/usage'
import { MOST_CHARACTERS } from './editor.js'

/** No encoding takes more for a character. */
const MOST_BYTES = 3 * MOST_CHARACTERS

/** What the editor does not hold of a file, and saving puts back. */
export interface FileFormat {
  readonly lineEnd: string
  readonly hasByteOrderMark: boolean
}

export const PLAIN: FileFormat = { lineEnd: '\n', hasByteOrderMark: false }

export const inFormat = (text: string, { lineEnd, hasByteOrderMark }: FileFormat): string =>
  text.replaceAll('\n', lineEnd).replace(/^\uFEFF?/, (mark) => (hasByteOrderMark ? '\uFEFF' : mark))

export async function read(file: File): Promise<{ text: string; format: FileFormat }> {
  try {
    const bytes = file.size > MOST_BYTES ? undefined : new Uint8Array(await file.arrayBuffer())
    const text = bytes && decode(bytes)
    if (text !== undefined && text.length <= MOST_CHARACTERS) {
      // JSON starts with ASCII, so any other first byte is a mark's.
      const hasByteOrderMark = (bytes?.[0] ?? 0) > 0x7f
      return { text, format: { lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? '\n', hasByteOrderMark } }
    }
    throw new Error(`it has ${file.size.toLocaleString('en')} bytes, and the limit is 5 MB.`)
  } catch (error) {
    throw new Error(`Cannot read ${file.name}: ${messageOf(error)}\nThe document is as it was.`, {
      cause: error,
    })
  }
}

/** Takes a file that is dropped anywhere, before the editor can insert it into the document. */
export function onDrop(open: (file: File) => unknown): void {
  const take = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    event.stopPropagation()
    const file = event.dataTransfer.files[0]
    if (file && event.type === 'drop') open(file)
  }
  addEventListener('dragover', take, true)
  addEventListener('drop', take, true)
}

export function save(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  // The download reads it some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

/** Says on the button how it went. */
export async function copy(text: string, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
    button.textContent = 'Copied'
  } catch {
    button.textContent = 'The browser refused to copy'
  }
  setTimeout(() => (button.textContent = 'Copy'), 2500)
}
