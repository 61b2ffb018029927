// The user's text reaches the page only through `textContent` and the editor.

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

export function fillPanes({ texts, steps = [], correction }: Answer): void {
  for (const pane of PANES) element(pane).textContent = shortened(texts[pane] ?? '')
  element('steps').replaceChildren(...steps.map(rowOf))
  element('path').ariaInvalid = String('path-problem' in texts)
  element('correction').hidden = correction === undefined
  element('correction').textContent = `Use ${correction || 'the empty path'}`
  control('copy-patch').disabled = !texts.patch
  control('copy-typescript').disabled = !texts.typescript
  for (const id of ['copy-result', 'save-result']) control(id).disabled = !texts.result
}
