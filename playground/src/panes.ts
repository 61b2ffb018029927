// The user's text reaches the page only as text nodes, and in the editor.

import { control, element } from './elements.js'
import { type Answer, PANES } from './messages.js'

// More than anyone reads, and little enough to show at once.
const MOST_CHARACTERS_SHOWN = 50_000

function shortened(text: string): string {
  const more = text.length - MOST_CHARACTERS_SHOWN
  if (more <= 0) return text
  const start = text.slice(0, MOST_CHARACTERS_SHOWN)
  return `${start}\n… and ${more.toLocaleString('en')} more characters. Copy takes them all.`
}

function rowOf(cells: readonly string[]): HTMLTableRowElement {
  const row = document.createElement('tr')
  for (const cell of cells) row.insertCell().textContent = cell
  return row
}

/** A message wraps, but not the line that has a caret under it. */
function problemOf(message: string): (Node | string)[] {
  const start = message.search(/\n.*\n *\^$/)
  if (start < 0) return message ? [message] : []
  const excerpt = Object.assign(document.createElement('span'), { className: 'excerpt' })
  excerpt.textContent = message.slice(start)
  return [message.slice(0, start), excerpt]
}

export function fillPanes({ texts, steps = [], correction }: Answer): void {
  for (const pane of PANES) {
    const text = shortened(texts[pane] ?? '')
    if (pane.endsWith('-problem')) element(pane).replaceChildren(...problemOf(text))
    else element(pane).textContent = text
  }
  element('steps').replaceChildren(...steps.map(rowOf))
  element('path').ariaInvalid = String('path-problem' in texts)
  element('correction').hidden = correction === undefined
  element('correction').textContent = `Use ${correction || 'the empty path'}`
  control('copy-patch').disabled = !texts.patch
  control('apply').disabled = !texts.patch || texts.patch === '[]'
  control('copy-typescript').disabled = !texts.typescript
  for (const id of ['copy-result', 'save-result']) control(id).disabled = !texts.result
}
