import { defaultKeymap, history, historyKeymap, isolateHistory, undo, undoDepth } from '@codemirror/commands'
import { json } from '@codemirror/lang-json'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import {
  Annotation,
  type ChangeSet,
  EditorState,
  StateEffect,
  StateField,
  Transaction,
} from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import type { Span } from './messages.js'

export const MOST_CHARACTERS = 5_000_000

const MOST_TRIES_TO_REVEAL = 20

const setMarks = StateEffect.define<DecorationSet>()

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
})

const colours = HighlightStyle.define([
  { tag: tags.propertyName, class: 'name' },
  { tag: tags.string, class: 'string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'literal' },
])

/** Only the editor scrolls: on a narrow screen, the page would take the path out of sight. */
const pageStaysPut = EditorView.scrollHandler.of((view) => {
  const [left, top] = [scrollX, scrollY]
  if (!view.hasFocus) queueMicrotask(() => scrollTo(left, top))
  return false
})

/** Marks a result that takes the place of its own document. */
const applied = Annotation.define<true>()

const staysInDocument = (transaction: Transaction): boolean =>
  !!transaction.annotation(applied) || transaction.isUserEvent('undo') || transaction.isUserEvent('redo')

function replacesAll(changes: ChangeSet): boolean {
  let kept = 0
  changes.iterGaps((_before, _after, length) => (kept += length))
  return kept === 0 && changes.newLength > 1
}

export interface EditorEvents {
  /** `isNew` tells another document from an edit of this one. */
  readonly onChange: (isNew: boolean) => void
  readonly onRefusal: (problem: string) => void
}

/** The document's editor. Tab is not bound, so that it moves on to the next control. */
export class Editor {
  readonly #view: EditorView
  #frame = 0

  constructor(parent: Element, { onChange, onRefusal }: EditorEvents) {
    const withinLimit = EditorState.transactionFilter.of((transaction) => {
      const { length } = transaction.newDoc
      if (length <= MOST_CHARACTERS) return transaction
      onRefusal(
        `That would be ${length.toLocaleString('en')} characters, and the limit is 5 MB.\nThe document is as it was.`,
      )
      return []
    })
    this.#view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        json(),
        syntaxHighlighting(colours),
        marks,
        withinLimit,
        pageStaysPut,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Document, as JSON' }),
        EditorView.updateListener.of(
          ({ docChanged, changes, transactions }) =>
            docChanged && onChange(replacesAll(changes) && !transactions.some(staysInDocument)),
        ),
      ],
    })
  }

  get text(): string {
    return this.#view.state.doc.toString()
  }

  /** Shows another document. `undo` brings the last one back, unless this is the first. */
  load(text: string, isFirst = false): void {
    this.#replace(text, Transaction.addToHistory.of(!isFirst))
  }

  /** Makes an edit's result the document, as one step of its history. */
  apply(result: string): void {
    this.#replace(result, applied.of(true))
  }

  #replace(insert: string, annotation: Annotation<boolean>): void {
    const changes = { from: 0, to: this.#view.state.doc.length, insert }
    this.#view.dispatch({ changes, annotations: [annotation, isolateHistory.of('full')] })
  }

  get canUndo(): boolean {
    return undoDepth(this.#view.state) > 0
  }

  undo(): void {
    undo(this.#view)
  }

  mark(spans: readonly Span[], kind: 'focus' | 'mistake'): void {
    const decoration = Decoration.mark({ class: kind })
    const ranges = spans.filter(([from, to]) => from < to).map(([from, to]) => decoration.range(from, to))
    this.#view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) })
  }

  /** Brings a span's start into view. It goes by the character, since a minified document is one line. */
  reveal([from]: Span): void {
    const view = this.#view
    const start = Math.min(from, view.state.doc.length)
    const scroll = (triesLeft: number): void => {
      view.dispatch({ effects: EditorView.scrollIntoView(start, { y: 'center' }) })
      // In a long line, the editor goes by an estimate, which it corrects only as it draws that part.
      this.#frame = requestAnimationFrame(() => {
        this.#frame = requestAnimationFrame(() => triesLeft && !this.#shows(start) && scroll(triesLeft - 1))
      })
    }
    cancelAnimationFrame(this.#frame)
    scroll(MOST_TRIES_TO_REVEAL)
  }

  #shows(position: number): boolean {
    const view = this.#view
    const isDrawn = view.visibleRanges.some(({ from, to }) => from <= position && position <= to)
    const [place, frame] = [isDrawn && view.coordsAtPos(position), view.scrollDOM.getBoundingClientRect()]
    return !!place && place.top >= frame.top && place.bottom <= frame.bottom
  }
}
