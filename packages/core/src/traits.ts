/** One thing an optic does. A kind is a set of traits, and composition is their union. */
export type Trait = 'part' | 'may-miss' | 'many' | 'read-only' | 'write-only'

/** The name of a kind of optic. */
export type Kind =
  | 'iso'
  | 'lens'
  | 'prism'
  | 'optional'
  | 'traversal'
  | 'getter'
  | 'optional-getter'
  | 'fold'
  | 'setter'

// At run time a set of traits is a bit mask.
export const PART = 1
export const MAY_MISS = 2
export const MANY = 4
export const READ_ONLY = 8
export const WRITE_ONLY = 16

/** The step learns its kind from the data, as `choose` does. It counts as an optional, but is refused nothing beforehand. */
export const UNSURE = 32

export const OPTIONAL = PART | MAY_MISS
export const TRAVERSAL = OPTIONAL | MANY

export function kindOf(traits: number): Kind {
  if (traits & UNSURE) traits |= MAY_MISS
  if (traits & WRITE_ONLY) return 'setter'
  if (traits & MANY) return traits & READ_ONLY ? 'fold' : 'traversal'
  if (traits & READ_ONLY) return traits & MAY_MISS ? 'optional-getter' : 'getter'
  if (traits & PART) return traits & MAY_MISS ? 'optional' : 'lens'
  return traits ? 'prism' : 'iso'
}
