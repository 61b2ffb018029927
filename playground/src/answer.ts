import { explain, generatedCode, locate, optic, path, type Traversal } from 'refracto/jit'
import { diff } from 'refracto/patch'
import { messageOf } from '../../benchmarks/src/usage.js'
import { JsonDocument, JsonMistake } from './document.js'
import type { Answer, Question, Span } from './messages.js'

// More than anyone reads, and little enough to show at once.
const MOST_CHARACTERS_SHOWN = 50_000
const MOST_FOCI_LIT = 20_000

type AnyOptic = Traversal<unknown, unknown>

let document: JsonDocument | undefined

function shortened(text: string): string {
  const more = text.length - MOST_CHARACTERS_SHOWN
  return more > 0
    ? `${text.slice(0, MOST_CHARACTERS_SHOWN)}\n… and ${more.toLocaleString('en')} more characters`
    : text
}

function writing(place: AnyOptic, data: unknown, { operation, value }: Question): Answer['texts'] {
  try {
    const result = operation === 'remove' ? place.remove(data) : place.set(data, new JsonDocument(value).data)
    const lines = diff(data, result).map((each) => `  ${JSON.stringify(each)}`)
    return {
      patch: lines.length ? shortened(`[\n${lines.join(',\n')}\n]`) : '[]',
      result: shortened(JSON.stringify(result, null, 2)),
    }
  } catch (error) {
    return { 'write-problem': messageOf(error) }
  }
}

function finding(place: AnyOptic, source: JsonDocument): { foci: Span[]; count: string } {
  const found = locate(place, source.data)
  const foci = found
    .slice(0, MOST_FOCI_LIT)
    .flatMap((each) => [source.spanAt(each.path) ?? []].filter((span): span is Span => span.length > 0))
  const absent = Math.min(found.length, MOST_FOCI_LIT) - foci.length
  const remarks = [
    `${found.length.toLocaleString('en')} ${found.length === 1 ? 'focus' : 'foci'}`,
    absent > 0 && `${absent.toLocaleString('en')} not in the text`,
    found.length > MOST_FOCI_LIT && `the first ${MOST_FOCI_LIT.toLocaleString('en')} lit`,
  ]
  return { foci, count: remarks.filter(Boolean).join(', ') }
}

export function answer(question: Question): Answer {
  try {
    if (document?.text !== question.text) document = new JsonDocument(question.text)
  } catch (error) {
    const texts = { 'document-problem': messageOf(error) }
    return error instanceof JsonMistake ? { foci: [], mistake: error.span, texts } : { foci: [], texts }
  }
  const texts: Answer['texts'] = {}
  try {
    const place = path(optic<unknown>(), question.path)
    Object.assign(texts, { explanation: explain(place, document.data), code: generatedCode(place) })
    const { foci, count } = finding(place, document)
    return { foci, texts: { ...texts, count, ...writing(place, document.data, question) } }
  } catch (error) {
    const problem = messageOf(error).replace('use defined() or orElse()', 'put ? before that step')
    return { foci: [], texts: { ...texts, 'path-problem': problem } }
  }
}
