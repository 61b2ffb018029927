// Jotai. An atom of one part of another is a lens's `get` and `set`.

import { atom, type PrimitiveAtom, type WritableAtom } from 'jotai/vanilla'
import { type Lens, optic, path } from 'refracto'

function focusAtom<S, A>(whole: PrimitiveAtom<S>, lens: Lens<S, A>): WritableAtom<A, [A], void> {
  return atom(
    (get) => lens.get(get(whole)),
    (_, set, value: A) => set(whole, lens.set(value)),
  )
}

interface Settings {
  readonly editor: { readonly fontSize: number; readonly theme: string }
}

export const settings: PrimitiveAtom<Settings> = atom<Settings>({ editor: { fontSize: 12, theme: 'light' } })
export const fontSize: WritableAtom<number, [number], void> = focusAtom(
  settings,
  path(optic<Settings>(), 'editor.fontSize'),
)
