import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { json } from '@codemirror/lang-json'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { EditorState, StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import type { Span } from './messages.js'

const MOST_CHARACTERS = 5_000_000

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

/** The document's editor. Tab is not bound, so that it moves on to the next control. */
export class Editor {
  readonly #view: EditorView

  constructor(parent: Element, onChange: () => void, onRefusal: (problem: string) => void) {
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
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Document, as JSON' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    })
  }

  get text(): string {
    return this.#view.state.doc.toString()
  }

  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } })
  }

  /** Lights the spans up, and brings the first into view, unless the user is at work in the editor. */
  mark(spans: readonly Span[], kind: 'focus' | 'mistake'): void {
    const decoration = Decoration.mark({ class: kind })
    const ranges = spans.filter(([from, to]) => from < to).map(([from, to]) => decoration.range(from, to))
    const view = this.#view
    view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) })
    if (!ranges[0] || view.hasFocus) return
    // Only the editor scrolls: on a narrow screen, the page would take the path out of sight.
    const { top } = view.lineBlockAt(ranges[0].from)
    const { scrollTop, clientHeight } = view.scrollDOM
    if (top < scrollTop || top > scrollTop + clientHeight) view.scrollDOM.scrollTop = top - clientHeight / 3
  }
}
