import { isTooLongToCache, pinned, remember } from './cache.js'
import { isDirect } from './data/fields.js'
import type { Shapes } from './data/spread.js'
import type { Edge } from './steps/blank.js'

/**
 * A node in an engine's tree of steps: what optics have in common when they differ only in their holes. It is made
 * once, shared by every optic that goes through it, and holds nothing of the user's but the names of fields.
 */
export class Place<Runner = unknown> {
  /** The children that were last looked up: by a field's name, and by any other edge. */
  lastKey: unknown = ''
  lastByKey: Place<Runner> | undefined = undefined
  lastByEdge: Place<Runner> | undefined = undefined
  /** By a field's name, or by any other edge. */
  children: Map<unknown, Place<Runner>> | undefined = undefined
  /** The programs that have been made for its optics, by operation. */
  readonly programs: Record<string, object | undefined> = {}
  /** With no holes on the way, a place has only one optic, and building it again makes nothing. */
  optic: object | undefined = undefined
  /** Optics are kept in users' state, and hold this in place of the tree. Nothing that walks or freezes gets through it. */
  readonly handle: () => this = () => this
  /** The engine's. */
  cache: unknown = undefined
  /** How many steps lead here, and how many of them have holes. */
  readonly length: number
  readonly holes: number
  /** Those of all the steps together. */
  readonly traits: number
  /** The last step's key, if that step finds whatever `source[field]` defines, and on a plain object only sets it. */
  readonly field: PropertyKey | undefined
  /** Whether it may be cached, which it may not if a key on the way is very long. */
  readonly isSmall: boolean
  private seenShapes: Shapes | undefined = undefined
  private knownWay: Stop<Runner>[] | undefined = undefined

  constructor(
    readonly runner: Runner,
    readonly parent?: Place<Runner>,
    readonly step?: Edge,
  ) {
    const field = step?.field
    this.length = parent ? parent.length + 1 : 0
    this.holes = (parent?.holes ?? 0) + (step?.fill ? 1 : 0)
    this.traits = (parent?.traits ?? 0) | (step?.traits ?? 0)
    this.field = isDirect(field) ? field : undefined
    this.isSmall = !parent || (parent.isSmall && !isTooLongToCache(field))
  }

  addChild(step: Edge): Place<Runner> {
    const child = new Place(this.runner, this, step)
    return child.isSmall ? remember((this.children ??= new Map()), step.field ?? step, child) : child
  }

  /** The place after each step, outermost first. */
  get way(): readonly Stop<Runner>[] {
    return (this.knownWay ??= wayTo(this))
  }

  /** The shapes of object that the last step has copied so far. */
  get shapes(): Shapes {
    return (this.seenShapes ??= new Set())
  }

  /** Keeps it in the tree when that is emptied. */
  pin(): void {
    for (const stop of this.way) pinned.add(stop).add(stop.step)
  }
}

/** Any place but the root. */
export type Stop<Runner = unknown> = Place<Runner> & { readonly step: Edge }

function wayTo<Runner>(end: Place<Runner>): Stop<Runner>[] {
  const way: Stop<Runner>[] = []
  for (let place = end; place.parent; place = place.parent) way.push(place as Stop<Runner>)
  return way.reverse()
}
