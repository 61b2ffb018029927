import type { Lens } from '@refracto/core'
import {
  type AnyAction,
  type Keeps,
  INSTRUCTION,
  type Loses,
  type Request,
  type Runnable,
  start,
  type Tells,
  type Uses,
} from './instructions.js'

/** What `run` returns. */
export interface Outcome<S, Entry, A> {
  /** What the action returned. */
  readonly value: A
  /** The state at the end. */
  readonly state: S
  /** Everything told, in order. */
  readonly log: Entry[]
}

/** A state that suits every step: the intersection of theirs. */
type StateOf<Yielded> = (Yielded extends Uses<infer S> ? (state: S) => void : never) extends (
  state: infer All,
) => void
  ? All
  : never

/** An action that never touches the state accepts any, and gives it back. */
type StateOr<Yielded, Given> = unknown extends StateOf<Yielded> ? Given : StateOf<Yielded>

/** Each step's state is asked apart, since an intersection of lists or Maps shows the elements of only one. */
type LosesAny<Yielded, Known = Yielded extends Uses<infer S> ? [S] : never> = Known extends [infer S]
  ? Loses<Yielded, S>
  : never

type EntryOf<Yielded> = Yielded extends Tells<infer Entry> ? Entry : never

/** A running action, with its own part of the state. A zoomed one knows where that part came from. */
interface Frame {
  readonly action: AnyAction
  readonly outer?: { readonly frame: Frame; readonly lens: Lens<unknown, unknown> }
  state: unknown
  written: boolean
}

/** What an action resumes with. */
type Reply = { readonly value: unknown } | { readonly error: unknown }

function attempt(compute: () => unknown): Reply {
  try {
    return { value: compute() }
  } catch (error) {
    return { error }
  }
}

/** Runs actions on a stack of its own, so that neither many steps nor deep zooms use up the real one. */
class Machine {
  readonly log: unknown[] = []
  frame: Frame

  constructor(action: AnyAction, state: unknown) {
    this.frame = { action, state, written: false }
  }

  run(): unknown {
    let reply: Reply = { value: undefined }
    for (;;) {
      const { action, outer, state, written } = this.frame
      let result: IteratorResult<unknown>
      try {
        // A step's error is thrown inside the action, so that its `catch` and `finally` blocks run.
        result = 'error' in reply ? action.throw(reply.error) : action.next(reply.value)
        reply = result.done ? result : attempt(() => this.#obey(result.value))
        if (!result.done) continue
      } catch (error) {
        reply = { error }
      }
      if (!outer) break
      this.frame = outer.frame
      // An action that only read must not make an `orElse` store its fallback.
      const stored = attempt(() => written && this.#update(outer.lens.set(state)))
      if ('error' in stored) reply = stored
    }
    if ('error' in reply) throw reply.error
    return reply.value
  }

  #obey(yielded: unknown): unknown {
    const instruction = (yielded as Request | undefined)?.[INSTRUCTION]
    if (!instruction) throw new TypeError('An action may only yield* other actions. Is a * missing?')
    const { frame } = this
    if (instruction.type === 'read') return instruction.get(frame.state)
    if (instruction.type === 'update') this.#update(instruction.update)
    else if (instruction.type === 'tell') for (const entry of instruction.entries) this.log.push(entry)
    else {
      const { action, lens } = instruction
      this.frame = { action, outer: { frame, lens }, state: lens.get(frame.state), written: false }
    }
    return undefined
  }

  #update(update: (state: unknown) => unknown): void {
    this.frame.state = update(this.frame.state)
    this.frame.written = true
  }
}

/**
 * Runs an action from a state, which it does not change. If the action throws, so does `run`.
 *
 * @example
 * const { value, state, log } = run(rate('ACME', 145), stocks)
 */
export function run<Yielded extends Uses<never> | Tells<unknown> = never, A = unknown, Given = unknown>(
  action: Runnable<Yielded, A> & NoInfer<Keeps<Yielded, StateOf<Yielded>, LosesAny<Yielded>>>,
  state: StateOr<Yielded, Given>,
): Outcome<StateOr<Yielded, Given>, EntryOf<Yielded>, A>
export function run(action: Runnable<unknown, unknown>, state: unknown): Outcome<unknown, unknown, unknown> {
  const machine = new Machine(start(action), state)
  const value = machine.run()
  return { value, state: machine.frame.state, log: machine.log }
}
