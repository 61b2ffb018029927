import type { Optic } from './optic.js'

/** Two forms of the same information: it reads, writes and builds. */
export type Iso<S, A> = Optic<S, A, never>

/** Exactly one part of the source: it reads and writes. */
export type Lens<S, A> = Optic<S, A, 'part'>

/** One case that the source may be: it previews, writes and builds. */
export type Prism<S, A> = Optic<S, A, 'may-miss'>

/** A part that may be missing: it previews and writes. */
export type Optional<S, A> = Optic<S, A, 'part' | 'may-miss'>

/** Any number of parts: it collects and writes. */
export type Traversal<S, A> = Optic<S, A, 'part' | 'may-miss' | 'many'>

/** Exactly one value, read only. */
export type Getter<S, A> = Optic<S, A, 'part' | 'read-only'>

/** At most one value, read only. */
export type OptionalGetter<S, A> = Optic<S, A, 'part' | 'may-miss' | 'read-only'>

/** Any number of values, read only. */
export type Fold<S, A> = Optic<S, A, 'part' | 'may-miss' | 'many' | 'read-only'>

/** Any number of parts, write only. */
export type Setter<S, A> = Optic<S, A, 'part' | 'may-miss' | 'many' | 'write-only'>
