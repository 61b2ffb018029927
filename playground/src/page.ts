// The user's text reaches the page only through `textContent` and the editor.

import { Editor } from './editor.js'
import { type Answer, PANES, type Question } from './messages.js'
import { race } from './race.js'
import { SAMPLES } from './samples.js'

/** The page is ours, so each id is there. */
const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement
const control = (id: string): HTMLInputElement => element(id) as HTMLInputElement

const [path, value, operation, sample] = [
  control('path'),
  control('value'),
  control('operation'),
  control('sample'),
]
const worker = new Worker('answer-worker.js')
const editor = new Editor(
  element('editor'),
  ask,
  (problem) => (element('document-problem').textContent = problem),
)

/** One question is out at a time. What is typed meanwhile makes its answer stale, and is asked next. */
let status: 'idle' | 'waiting' | 'stale' = 'idle'

function ask(): void {
  value.disabled = operation.value === 'remove'
  if (status !== 'idle') {
    status = 'stale'
    return
  }
  status = 'waiting'
  worker.postMessage({
    text: editor.text,
    path: path.value,
    operation: operation.value,
    value: value.value,
  } satisfies Question)
}

function show({ foci, mistake, texts }: Answer): void {
  for (const pane of PANES) element(pane).textContent = texts[pane] ?? ''
  path.ariaInvalid = String('path-problem' in texts)
  if (mistake) editor.mark([mistake], 'mistake')
  else editor.mark(foci, 'focus')
}

function showSample(): void {
  const chosen = SAMPLES[Number(sample.value)]
  if (!chosen) return
  path.value = chosen.path
  value.value = JSON.stringify(chosen.value)
  editor.text = JSON.stringify(chosen.data, null, 2)
}

async function startRace(): Promise<void> {
  // Unlike `disabled`, this leaves the keyboard's focus where it is.
  const button = element('race')
  if (button.ariaDisabled) return
  button.ariaDisabled = 'true'
  await race(editor.text, path.value, (report) => (element('race-result').textContent = report))
  button.ariaDisabled = null
}

worker.addEventListener('message', ({ data }) => {
  const isStale = status === 'stale'
  status = 'idle'
  if (isStale) ask()
  else show(data)
})
for (const input of [path, value, operation]) input.addEventListener('input', ask)
sample.append(...SAMPLES.map(({ name }, index) => new Option(name, String(index))))
sample.addEventListener('change', showSample)
element('race').addEventListener('click', () => void startRace())
showSample()
