import { messageOf } from '@refracto/tooling/usage'
import { Asker } from './asker.js'
import { Editor } from './editor.js'
import { control, element, onClick } from './elements.js'
import { copy, onDrop, save, textOf } from './files.js'
import type { Answer, Operation, Question, Span } from './messages.js'
import { fillPanes } from './panes.js'
import { race } from './race.js'
import { SAMPLES } from './samples.js'

const path = control('path')
const value = control('value')
const operation = control('operation')
const sample = control('sample')
const file = control('file')

if (location.protocol === 'file:')
  refuse(
    'A browser runs no workers for a page that is opened as a file. Serve this folder with any static server.',
  )

const asker = new Asker(question, show)
const editor = new Editor(element('editor'), { onChange: documentChanged, onRefusal: refuse })

let fileName = ''
/** The editor has only line feeds, but a file is saved with the line ends that it came with. */
let lineEnd = '\n'
let foci: readonly Span[] = []
let shownFocus = 0
/** The editor goes to the foci of a new path or document, but stays where it is while the user edits. */
let mustReveal = false
let racing: AbortController | undefined

function question(): Question {
  return { text: editor.text, path: path.value, operation: operation.value as Operation, value: value.value }
}

function refuse(problem: string): void {
  element('document-problem').textContent = problem
}

function show(answer: Answer): void {
  fillPanes(answer)
  foci = answer.foci ?? []
  const marks = answer.mistake ? [answer.mistake] : foci
  editor.mark(marks, answer.mistake ? 'mistake' : 'focus')
  for (const id of ['previous', 'next']) control(id).disabled = !foci.length
  if (mustReveal) {
    shownFocus = 0
    element('place').textContent = ''
    if (marks[0]) editor.reveal(marks[0])
  }
  mustReveal = false
}

function moveFocus(by: number): void {
  shownFocus = (shownFocus + by + foci.length) % foci.length
  const span = foci[shownFocus]
  if (!span) return
  editor.reveal(span)
  element('place').textContent = `No. ${(shownFocus + 1).toLocaleString('en')}`
}

function endRace(): void {
  racing?.abort()
  racing = undefined
  element('race').ariaDisabled = null
}

async function startRace(): Promise<void> {
  if (racing) return
  const { signal } = (racing = new AbortController())
  // Unlike `disabled`, this leaves the keyboard's focus where it is.
  element('race').ariaDisabled = 'true'
  await race(editor.text, path.value, (report) => (element('race-result').textContent = report), signal)
  if (!signal.aborted) endRace()
}

/** A race is about one path and one document. */
function askAfresh(isNew: boolean): void {
  endRace()
  element('race-result').textContent = ''
  mustReveal ||= isNew
  asker.ask()
}

function noteFile(name = '', text = ''): void {
  fileName = name
  lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  element('file-name').textContent = name
}

function documentChanged(isNew: boolean): void {
  // So that the sample can be chosen again.
  sample.value = ''
  if (isNew) noteFile()
  askAfresh(isNew)
}

function operationChanged(): void {
  value.disabled = operation.value !== 'set'
  element('patch-pane').hidden = operation.value === 'collect'
  if (operation.value === 'collect') element('result-details').setAttribute('open', '')
  asker.ask()
}

function showSample(index: string): void {
  const chosen = SAMPLES[Number(index)]
  if (!chosen) return
  path.value = chosen.path
  value.value = JSON.stringify(chosen.value)
  editor.text = JSON.stringify(chosen.data, null, 2)
  sample.value = index
}

async function openFile(chosen: File): Promise<void> {
  try {
    const text = await textOf(chosen)
    editor.text = text
    noteFile(chosen.name, text)
  } catch (error) {
    refuse(messageOf(error))
  }
}

async function correctPath(): Promise<void> {
  path.value = (await asker.latest()).correction ?? path.value
  path.focus()
  askAfresh(true)
}

async function saveResult(): Promise<void> {
  const { result } = (await asker.latest()).texts
  const name = fileName ? `${fileName.replace(/\.json$/i, '')}.result.json` : 'result.json'
  if (result) save(name, result.replaceAll('\n', lineEnd))
}

path.addEventListener('input', () => askAfresh(true))
path.addEventListener(
  'keydown',
  ({ key, shiftKey }) => key === 'Enter' && foci.length && moveFocus(shiftKey ? -1 : 1),
)
value.addEventListener('input', () => asker.ask())
operation.addEventListener('input', operationChanged)
sample.append(...SAMPLES.map(({ name }, index) => new Option(name, String(index))))
sample.addEventListener('change', () => showSample(sample.value))
file.addEventListener('change', () => {
  if (file.files?.[0]) void openFile(file.files[0])
  // So that the same file can be opened again.
  file.value = ''
})
onDrop(openFile)
onClick('open', () => file.click())
onClick('correction', correctPath)
onClick('previous', () => moveFocus(-1))
onClick('next', () => moveFocus(1))
onClick('save-result', saveResult)
onClick('race', startRace)
for (const pane of ['result', 'patch', 'typescript'] as const) {
  onClick(`copy-${pane}`, async () => {
    const text = (await asker.latest()).texts[pane]
    if (text) await copy(text, element(`copy-${pane}`))
  })
}
showSample('0')
operationChanged()
