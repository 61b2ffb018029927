import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { json } from '@codemirror/lang-json'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { type ChangeSet, EditorState, StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import type { Span } from './messages.js'

export const MOST_CHARACTERS = 5_000_000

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
          ({ docChanged, changes }) => docChanged && onChange(replacesAll(changes)),
        ),
      ],
    })
  }

  get text(): string {
    return this.#view.state.doc.toString()
  }

  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } })
  }

  mark(spans: readonly Span[], kind: 'focus' | 'mistake'): void {
    const decoration = Decoration.mark({ class: kind })
    const ranges = spans.filter(([from, to]) => from < to).map(([from, to]) => decoration.range(from, to))
    this.#view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) })
  }

  /** Brings a span's start into view. It goes by the character, since a minified document is one line. */
  reveal([from]: Span): void {
    const start = Math.min(from, this.#view.state.doc.length)
    this.#view.dispatch({ effects: EditorView.scrollIntoView(start, { y: 'center' }) })
  }
}
