import type { Libraries } from './libraries/index.js'

export interface Contender {
  /** For all but an engine, also the name of its file in `libraries/`. */
  readonly name: string
  readonly role: 'baseline' | 'engine' | 'add-on' | 'peer'
  /** Which of a scenario's operations it runs. */
  readonly library: keyof Libraries
}

export function contendersWith(engines: readonly string[]): Contender[] {
  return [
    { name: 'handwritten', role: 'baseline', library: 'handwritten' },
    ...engines.map((name): Contender => ({ name, role: 'engine', library: 'refracto' })),
    { name: 'closure-sites', role: 'add-on', library: 'refracto' },
    { name: 'draft', role: 'add-on', library: 'drafts' },
    { name: 'refracto-immer', role: 'add-on', library: 'drafts' },
    { name: 'optics-ts', role: 'peer', library: 'optics-ts' },
    { name: 'monocle-ts', role: 'peer', library: 'monocle-ts' },
    { name: 'effect', role: 'peer', library: 'effect' },
    { name: 'partial.lenses', role: 'peer', library: 'partial.lenses' },
    { name: 'ramda', role: 'peer', library: 'ramda' },
    { name: 'immer', role: 'peer', library: 'drafts' },
    { name: 'mutative', role: 'peer', library: 'drafts' },
  ]
}

/** Those that run only the scenarios that are written for them. */
export const SPECIALISTS: readonly Contender[] = [
  { name: 'compiled', role: 'add-on', library: 'compiled' },
  { name: 'refracto-immer-arrays', role: 'add-on', library: 'array methods' },
  { name: 'rtk-refracto', role: 'add-on', library: 'slices' },
  { name: 'rtk-compiled', role: 'add-on', library: 'slices' },
  { name: 'rtk-immer', role: 'peer', library: 'slices' },
  { name: 'immer-arrays', role: 'peer', library: 'array methods' },
]
