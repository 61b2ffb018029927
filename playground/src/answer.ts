import { JsonMistake } from '@refracto/tooling/json/parse'
import { type Advice, deadEndOf, spellingAdvice, withQuestionMarks } from '@refracto/tooling/paths/advice'
import { chainOf, inPathTerms } from '@refracto/tooling/paths/stages'
import { messageOf } from '@refracto/tooling/usage'
import type { Chain } from 'refracto/engine'
import { explain, generatedCode, optic, path } from 'refracto/jit'
import { JsonDocument } from './document.js'
import { editedText } from './edited-text.js'
import { fociAsJson, fociOf, placesOf } from './foci.js'
import type { Answer, Question } from './messages.js'
import { patchFor } from './patch.js'
import { hasStandIns, messageWithNumbers, pathWithStandIns, withNumbers, withOtherType } from './stand-ins.js'
import { typeScriptFor } from './typescript/program.js'

type Texts = Answer['texts']

let document: JsonDocument | undefined

const problemIn = (error: unknown): string => messageWithNumbers(inPathTerms(messageOf(error)))

const listOf = (items: readonly string[]): string => (items.length ? `[\n  ${items.join(',\n  ')}\n]` : '[]')

function valueIn(text: string): JsonDocument {
  try {
    return new JsonDocument(text)
  } catch (error) {
    throw new Error(`Cannot read the value: ${messageOf(error)}`, { cause: error })
  }
}

/** The cells of `explain`'s table, which the page lays out to fit its width. */
function stepsOf(text: string, data: unknown): string[][] {
  const rows = explain(path(optic<unknown>(), text), data).matchAll(
    /^│ (.*?) +│ (\w+) +│ (\w+) +│ (.*?) *│$/gm,
  )
  return Array.from(rows, ([, ...cells]) => cells.map(withNumbers))
}

function outcomeOf(text: string, source: JsonDocument, { operation, value }: Question): Texts {
  const { data } = source
  const reading = (): string => typeScriptFor(text, source, { operation: 'collect' })
  if (operation === 'collect') return { result: listOf(fociAsJson(text, source)), typescript: reading() }
  try {
    const place = path(optic<unknown>(), text)
    const written = operation === 'set' ? valueIn(value) : undefined
    const result = written ? place.set(data, written.data) : place.remove(data)
    const places = placesOf(text, data)
    return {
      patch: withNumbers(
        listOf(patchFor(places, data, result, operation).map((each) => JSON.stringify(each))),
      ),
      result: editedText(source, result, written, written ? [] : places),
      typescript: typeScriptFor(text, source, { operation, value: written?.data }),
    }
  } catch (error) {
    return { 'write-problem': problemIn(error), typescript: reading() }
  }
}

function advised(answer: Answer, pane: keyof Texts, { words, path }: Advice): Answer {
  const texts = { ...answer.texts, [pane]: withNumbers(words) }
  return { ...answer, texts, ...(path !== undefined && { correction: withNumbers(path) }) }
}

function adviceOn(chain: Chain, data: unknown): Advice | undefined {
  const end = deadEndOf(chain, [data])
  if (!end) return undefined
  const lead = `Nothing is found from ${end.step} on.`
  const step = withOtherType(end.step)
  const other = String(chain).replace(end.step, () => step)
  if (step === end.step || deadEndOf(chainOf(other), [data])?.step === step)
    return { ...end, words: `${lead} ${end.words}` }
  return {
    words: `${lead} In the document, that is a ${hasStandIns(step) ? 'number' : 'string'}.`,
    path: other,
  }
}

/** Throws if the path is malformed. */
function following(text: string, source: JsonDocument, question: Question): Answer {
  const { data } = source
  const chain = chainOf(text)
  const advice = adviceOn(chain, data)
  const steps = stepsOf(text, data)
  const code = withNumbers(generatedCode(path(optic<unknown>(), text)))
  try {
    const { foci, count } = fociOf(text, source)
    const found = { foci, steps, texts: { code, count, ...outcomeOf(text, source, question) } }
    // It is no error: a write may be meant to add the field.
    return advice ? advised(found, 'path-advice', advice) : found
  } catch (error) {
    const mended = withQuestionMarks(chain, data)
    const problem = advice ?? { words: problemIn(error), ...(mended && { path: mended }) }
    return advised({ steps, texts: { code } }, 'path-problem', problem)
  }
}

export function answer(question: Question): Answer {
  try {
    if (document?.text !== question.text) document = new JsonDocument(question.text)
  } catch (error) {
    const texts = { 'document-problem': `Cannot read the document: ${messageOf(error)}` }
    if (!(error instanceof JsonMistake)) return { texts }
    const from = Math.min(error.offset, question.text.trimEnd().length - 1)
    return { mistake: [from, from + 1], texts }
  }
  const text = pathWithStandIns(question.path)
  try {
    const spelling = spellingAdvice(text, document.data)
    return spelling ? advised({ texts: {} }, 'path-problem', spelling) : following(text, document, question)
  } catch (error) {
    return { texts: { 'path-problem': problemIn(error) } }
  }
}
