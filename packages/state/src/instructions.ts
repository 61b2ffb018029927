import type { Defined, Lens, Optic, OrElse, Prism, Variant, When } from '@refracto/core'
import type { Room, Way } from './room.js'

/** What an action yields to read or change a state of type `S`. Only `run` looks inside. */
export interface Uses<in S> {
  /** For the compiler only. */
  readonly '~state': (state: S) => void
  /** `Replaces` lacks this, and so is no subtype. The compiler drops subtypes from what a generator yields. */
  readonly '~uses'?: true
}

/** What an action yields to replace the whole state, which is then an `S` and no more. */
export interface Replaces<in out S> {
  /** For the compiler only. */
  readonly '~state': (state: S) => void
  /** For the compiler only. */
  readonly '~replacement': S
  /** For the compiler only. */
  readonly '~whole': true
  /** What `write` yields beside this lacks it, for the reason that `Uses` gives. */
  readonly '~replaces'?: true
}

/** What an action yields to put a `Value` at the end of a `Route`, so that `run` can check it against the whole state. */
export interface Writes<S, Route, Value> {
  /** For the compiler only. */
  readonly '~state': (state: S) => void
  /** For the compiler only. */
  readonly '~source': S
  /** For the compiler only. */
  readonly '~route': Route
  /** For the compiler only. */
  readonly '~value': Value
  /** For the compiler only. */
  readonly '~written': Way<Route, Value>
}

/** An optic that goes into no field, element or key, and so keeps nothing of the state that it writes. */
export type Whole<S, A> =
  | Prism<S, A>
  | Optic<
      S,
      A,
      'part' | 'may-miss',
      readonly (Defined | OrElse | When<unknown> | Variant<unknown, unknown>)[]
    >

/** A step that keeps the rest of the state and knows all of it, or else writes only what an `S` has room for. */
type Keeping<Step, S> =
  | (Step & { readonly '~whole'?: never; readonly '~source'?: S })
  | (Step & { readonly '~replacement'?: S; readonly '~written'?: Room<S> })

export type Loses<Yielded, S> = Yielded extends { readonly '~replacement': infer Written }
  ? Written[] extends S[]
    ? never
    : true
  : Yielded extends { readonly '~source': infer Source; readonly '~written': infer Written }
    ? Source[] extends S[]
      ? never
      : Written extends Room<S>
        ? never
        : true
    : never

/**
 * An action in which no step replaces the state, or a part of it, by less than an `S` has. Where type parameters
 * leave that open, the lookup has the compiler check it step by step.
 */
export type Keeps<Yielded, S, Lost = Loses<Yielded, S>> =
  | { kept: unknown; open: Runnable<Tells<unknown> | Keeping<Uses<never>, S>, unknown> }[[Lost] extends [
      never,
    ]
      ? 'kept'
      : [Lost] extends [true]
        ? never
        : 'open']
  | (Lost extends true
      ? 'a step writes less than another reads: write through prop(), or start its optic at the whole state'
      : never)

/** What an action yields to log an `Entry`. Only `run` looks inside. */
export interface Tells<out Entry> {
  /** For the compiler only. */
  readonly '~log': Entry
}

/**
 * A computation over a state `S` that logs `Entry`s and returns an `A`. The compiler infers it for a generator
 * function; write it out for one that calls itself.
 */
export type Action<S, Entry, A> = Generator<Keeping<Uses<S>, S> | Tells<Entry>, A, unknown>

/** An action, or a function that returns one. */
export type Runnable<Yielded, A> = Generator<Yielded, A, unknown> | (() => Generator<Yielded, A, unknown>)

export type AnyAction = Generator<unknown, unknown, unknown>

export type Instruction =
  | { readonly type: 'read'; readonly get: (state: unknown) => unknown }
  | { readonly type: 'update'; readonly update: (state: unknown) => unknown }
  | { readonly type: 'tell'; readonly entries: readonly unknown[] }
  | { readonly type: 'zoom'; readonly lens: Lens<unknown, unknown>; readonly action: AnyAction }

/** Holds an instruction, so that nothing else that a generator yields can pass for one. All copies of the package know it. */
export const INSTRUCTION: unique symbol = /* @__PURE__ */ Symbol.for('refracto.instruction')

export interface Request {
  readonly [INSTRUCTION]?: Instruction
}

/** Marks a generator that has been started. */
const CLAIMED = /* @__PURE__ */ Symbol.for('refracto.claimed')

/** Marks a generator as used. Left alone, a finished one would do nothing and return `undefined`, silently. */
function claim<Claimed extends AnyAction>(action: Claimed & { [CLAIMED]?: true }): Claimed {
  if (action[CLAIMED])
    throw new TypeError('This action has been used. A generator runs once: call its function again.')
  action[CLAIMED] = true
  return action
}

export function start(runnable: Runnable<unknown, unknown>): AnyAction {
  const action: Partial<AnyAction> | undefined = typeof runnable === 'function' ? runnable() : runnable
  if (!action?.[Symbol.iterator] || !action.throw) {
    throw new TypeError('Expected an action: a synchronous generator, or a function that returns one.')
  }
  return claim(action as AnyAction)
}

function* ask(instruction: Instruction): AnyAction {
  return yield { [INSTRUCTION]: instruction }
}

function claimOnIteration(this: AnyAction): AnyAction {
  return claim(this)
}

/** The action of one instruction. What it yields and returns is for the caller to say. */
export function perform<Yielded, A>(instruction: Instruction): Generator<Yielded, A, unknown> {
  const action = ask(instruction)
  action[Symbol.iterator] = claimOnIteration
  return action as Generator<Yielded, A, unknown>
}
