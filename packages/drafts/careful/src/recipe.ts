import { describe, OpticError, type Update } from '@refracto/core'
import { type Draft, draftBehind, isReference } from '@refracto/kernel'
import type { Mutable } from './mutable.js'
import { anyDraftFor, RecipeSession } from './session.js'

/** A draft has whatever type its source has, and so has what it settles to. */
type UntypedRecipe = (draft: unknown, ...given: unknown[]) => unknown

/** immer's `nothing`, which a recipe returns to make the state `undefined`. */
const NOTHING = /* @__PURE__ */ Symbol.for('immer-nothing')

/** How each JavaScript engine says that a method was run on a Proxy, and needs the real object. */
const NEEDS_THE_OBJECT = /private (member|field|method)|Receiver must be an instance|called on incompatible/i

/** What to say in place of an error that the JavaScript engine has thrown because of a draft. */
function adviceOn({ message }: TypeError, session: RecipeSession): string | undefined {
  if (NEEDS_THE_OBJECT.test(message))
    return 'A method that needs #private fields or `super` cannot run on a draft. To read, call it on original(draft).'
  if (/extensible/.test(message) && session.hasClosedTwin)
    return 'In a draft, a typed array cannot be changed.'
  return undefined
}

function explained(error: unknown, session: RecipeSession): unknown {
  const advice = error instanceof TypeError && adviceOn(error, session)
  if (!advice) return error
  return Object.assign(new OpticError('uncopyable', `${advice} ${error.message}`), { cause: error })
}

/** Runs a recipe by immer's rules, or by those of `draft`. */
function runRecipe(source: unknown, recipe: UntypedRecipe, likeImmer: boolean): unknown {
  if (typeof recipe !== 'function')
    throw new TypeError(`A recipe is a function, but found ${describe(recipe)}.`)
  const session = new RecipeSession(source, likeImmer)
  const root = isReference(source) ? session.open(source) : undefined
  const standIn = root ? root.standIn : source
  try {
    const returned = recipe(standIn)
    if (returned instanceof Promise && !session.wasGiven(returned)) {
      throw new TypeError('A recipe must be synchronous: its drafts end when it returns. See modifyAsync.')
    }
    const replaces = likeImmer && returned !== undefined && returned !== standIn
    const replacement = session.conclude(root, replaces ? returned : undefined)
    if (!replaces) return root ? root.result : source
    if (!root?.isChanged) return replacement === NOTHING ? undefined : replacement
    throw new OpticError(
      'overlap',
      'A recipe both changed its draft and returned a new value. It may do one.',
    )
  } catch (error) {
    throw explained(error, session)
  } finally {
    session.end()
  }
}

/**
 * An update written as mutation. The recipe changes a draft; the source stays as it was, and the result shares
 * all that did not change. What the recipe returns is ignored.
 *
 * @example
 * player.modify(game, draft((p) => { p.items.push(sword) }))
 */
export function draft<A>(recipe: (draft: Mutable<A>) => void): Update<A> {
  return (source) => runRecipe(source, recipe as UntypedRecipe, false) as A
}

/** What a recipe for `produce` may return: nothing, its draft, or a value to replace the source. */
type Returned<A> = A | Mutable<A> | undefined | void

/** `Mutable<A>`, from which the compiler infers nothing: it would take the state for one with nothing `readonly`. */
type Drafted<A> = [A] extends [infer State] ? Mutable<State> : never

/**
 * immer's `produce`. The recipe changes a draft, or returns a value that replaces the source. Doing both throws
 * `overlap`.
 *
 * @example
 * produce(game, (d) => { d.player.ammo++ })
 */
export function produce<A>(source: A, recipe: (draft: Mutable<A>) => Returned<NoInfer<A>>): A
/**
 * The curried form, which passes further arguments on to the recipe, as a reducer's action. `initial` stands in for
 * a source that is `undefined`.
 *
 * @example
 * const reducer = produce((d: Game, amount: number) => { d.player.ammo += amount })
 */
export function produce<A, Given extends unknown[] = []>(
  recipe: (draft: Mutable<A>, ...given: Given) => Returned<NoInfer<A>>,
  initial: A,
): (source?: A, ...given: Given) => A
/** The same, where the draft is annotated as `Mutable<State>`, so that only `initial` can say what the state is. */
export function produce<A, Given extends unknown[] = []>(
  recipe: (draft: Drafted<A>, ...given: Given) => Returned<NoInfer<A>>,
  initial: A,
): (source?: A, ...given: Given) => A
/** The curried form, where its place says what the state is, as in `setState(produce(…))`. */
export function produce<A = never, Given extends unknown[] = []>(
  recipe: [A] extends [never] ? never : (draft: Drafted<A>, ...given: Given) => Returned<NoInfer<A>>,
): (source: A, ...given: Given) => A
/** The curried form, where the draft's annotation says what the state is. */
export function produce<A, Given extends unknown[] = []>(
  recipe: (draft: Mutable<A>, ...given: Given) => Returned<NoInfer<A>>,
): (source: A, ...given: Given) => A
export function produce(first: unknown, second?: unknown, listener?: unknown): unknown {
  if (typeof listener === 'function')
    throw new TypeError(
      "This produce records no patches. For a patch listener, import it from 'refracto/immer'.",
    )
  if (typeof first !== 'function' || typeof second === 'function')
    return runRecipe(first, second as UntypedRecipe, true)
  return function (this: unknown, source: unknown = second, ...given: unknown[]) {
    return runRecipe(source, (root) => first.call(this, root, ...given), true)
  }
}

function draftOrThrow(name: string, value: unknown): Draft {
  const found = anyDraftFor(value)
  if (!found) throw new TypeError(`${name} needs a draft, but found ${describe(value)}.`)
  return found
}

/**
 * A plain snapshot of a draft. It shares what is unchanged with the source, and does not change later.
 *
 * @example
 * produce(game, (d) => { d.history.push(current(d.player)) })
 */
export function current<A>(value: A): A {
  return draftOrThrow('current', value).snapshot() as A
}

/**
 * What a draft was made from. Reading it is faster than reading the draft; changing it changes the source.
 *
 * @example
 * produce(game, (d) => { d.enemies.splice(original(d.enemies).findIndex(isFallen), 1) })
 */
export function original<A>(value: A): A {
  return draftOrThrow('original', value).origin as A
}

/**
 * Whether a value is a draft.
 *
 * @example
 * const snapshot = isDraft(value) ? current(value) : value
 */
export function isDraft(value: unknown): boolean {
  return !!draftBehind(value)
}

/**
 * The same value, typed as a draft, so that generic code can assign it into one.
 *
 * @example
 * const push = <T>(item: T) => draft<{ items: T[] }>((d) => { d.items.push(castDraft(item)) })
 */
export function castDraft<A>(value: A): Mutable<A> {
  return value as Mutable<A>
}
