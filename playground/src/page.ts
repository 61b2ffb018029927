import { messageOf } from '@refracto/tooling/usage'
import { Asker } from './asker.js'
import { Editor } from './editor.js'
import { control, element, onClick } from './elements.js'
import { copy, type FileFormat, inFormat, onDrop, PLAIN, read, save } from './files.js'
import type { Answer, Operation, Question, Span } from './messages.js'
import { fillPanes } from './panes.js'
import { race } from './race.js'
import { SAMPLES } from './samples.js'
import { savedWork, saveWork, type Work } from './work.js'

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
let format = PLAIN
/** Which sample the document is, or `''` for one of the user's own. */
let shownSample = ''
let foci: readonly Span[] = []
let shownFocus = 0
/** The editor goes to the foci of a new path or document, but stays where it is while the user edits. */
let mustReveal = false
let racing: AbortController | undefined

function question(): Question {
  return { text: editor.text, path: path.value, operation: operation.value as Operation, value: value.value }
}

function ask(): void {
  asker.ask()
  // The caller may go on to name the file, or the sample.
  queueMicrotask(() => {
    saveWork({ ...question(), fileName, format, sample: shownSample }).catch(() =>
      element('keeping').replaceChildren('This browser does not let the page keep your work.'),
    )
  })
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
  ask()
}

function noteFile(name = '', its: FileFormat = PLAIN): void {
  fileName = name
  format = its
  element('file-name').textContent = name
}

function documentChanged(isNew: boolean): void {
  // So that the sample can be chosen again.
  sample.value = shownSample = ''
  control('undo').disabled = !editor.canUndo
  if (isNew) noteFile()
  askAfresh(isNew)
}

function operationChanged(): void {
  value.disabled = operation.value !== 'set'
  element('patch-pane').hidden = operation.value === 'collect'
  if (operation.value === 'collect') element('result-details').setAttribute('open', '')
  ask()
}

function resume(work: Work, isFirst: boolean): void {
  path.value = work.path
  value.value = work.value
  operation.value = work.operation
  editor.load(work.text, isFirst)
  noteFile(work.fileName, work.format)
  sample.value = shownSample = work.sample
  operationChanged()
}

function sampleAt(index: string): Work | undefined {
  const chosen = SAMPLES[Number(index)]
  if (!chosen) return undefined
  const [text, written] = [JSON.stringify(chosen.data, null, 2), JSON.stringify(chosen.value)]
  return {
    ...question(),
    text,
    path: chosen.path,
    value: written,
    fileName: '',
    format: PLAIN,
    sample: index,
  }
}

function sampleChosen(): void {
  const work = sampleAt(sample.value)
  const isUntouched =
    shownSample && path.value === sampleAt(shownSample)?.path && value.value === sampleAt(shownSample)?.value
  if (work && (isUntouched || confirm('Replace your document, path and edit with this sample?')))
    resume(work, false)
  else sample.value = shownSample
}

async function applyResult(): Promise<void> {
  const { result } = (await asker.latest()).texts
  if (result && operation.value !== 'collect') editor.apply(result)
}

async function openFile(chosen: File): Promise<void> {
  try {
    const opened = await read(chosen)
    editor.load(opened.text)
    noteFile(chosen.name, opened.format)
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
  if (result) save(name, inFormat(result, format))
}

path.addEventListener('input', () => askAfresh(true))
path.addEventListener(
  'keydown',
  ({ key, shiftKey }) => key === 'Enter' && foci.length && moveFocus(shiftKey ? -1 : 1),
)
value.addEventListener('input', ask)
operation.addEventListener('input', operationChanged)
sample.append(...SAMPLES.map(({ name }, index) => new Option(name, String(index))))
sample.addEventListener('change', sampleChosen)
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
onClick('apply', applyResult)
onClick('undo', () => editor.undo())
onClick('save-result', saveResult)
onClick('race', startRace)
for (const pane of ['result', 'patch', 'typescript'] as const) {
  onClick(`copy-${pane}`, async () => {
    const text = (await asker.latest()).texts[pane]
    if (text) await copy(text, element(`copy-${pane}`))
  })
}
document.body.inert = true
void savedWork().then((saved) => {
  const work = saved ?? sampleAt('0')
  document.body.inert = false
  return work && resume(work, true)
})
