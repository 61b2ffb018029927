// `remove`, for an optic with a step that is made of other optics. An engine cannot do that alone: which step deletes is
// known only from the data, and several members may delete from one array, which must close up only once.

import {
  type AnyOptic,
  type Change,
  isSame,
  lastOf,
  type Mapper,
  MISS,
  OpticError,
  type Replace,
  type Step,
  Trail,
  withChanges,
  withKeys,
} from '@refracto/core'

/** Replaces an optic's foci, and deletes those for which `f` gives MISS. It gives MISS if that is `source` itself. */
export type Remove = (steps: readonly Step[], source: unknown, f: Replace) => unknown

/** What a step that is made of other optics says about removing. */
export interface Composite {
  readonly removeWith: typeof removeWith
  /** Whether its foci can be removed, as far as is known without the data. */
  canRemove(): boolean
  /** The optics that it stands for in this source, if it is no more than those. */
  membersIn?(source: unknown): readonly AnyOptic[]
  /** Otherwise its `map`, going through its optics by `remove`. */
  mapRemoving?(source: unknown, f: Replace, remove: Remove, optic: AnyOptic): unknown
}

const compositeOf = (step: Step): Partial<Composite> => step

/** Whether steps end in one that can delete. Only guards that supply nothing may follow it. */
export function canRemove(steps: readonly Step[]): boolean {
  const last = lastOf(steps.filter(({ form, onMissing }) => form !== 'guard' || onMissing === 'build'))
  return !!last && (compositeOf(last).canRemove?.() ?? !!last.removes)
}

/** The steps that are left, and the way so far. */
interface Route {
  readonly steps: readonly Step[]
  readonly trail: Trail
}

/** The routes that go on in one part of a container. */
interface Fork {
  readonly key: unknown
  readonly part: unknown
  readonly step: Step
  readonly routes: Route[]
}

/** Whether a step's parts are just the values under keys of its source. */
const goesByKeys = (step: Step): boolean => 'keyIn' in step || !!step.elements || 'byKeys' in step

class Removal {
  constructor(
    private readonly optic: AnyOptic,
    private readonly f: Replace,
  ) {}

  from(source: unknown, given: readonly Route[]): unknown {
    const routes = this.open(source, given)
    const ended = routes.find(({ steps }) => !steps.length)
    const { f } = this
    let result = ended ? f(source, ended.trail) : source
    if (result === MISS) return MISS
    const firstOf = ({ steps }: Route): Step => steps[0] as Step
    const onward = routes.filter(({ steps }) => steps.length)
    const byKeys = onward.filter((route) => goesByKeys(firstOf(route)))
    const others = new Set(onward.map(firstOf).filter((step) => !goesByKeys(step)))
    for (const step of others) {
      const before = result
      result = this.through(
        step,
        before,
        onward.filter((route) => firstOf(route) === step),
      )
      if (result === MISS) return MISS
      others.delete(step)
      if ((others.size || byKeys.length) && sizeOf(before) !== sizeOf(result))
        throw new OpticError(
          'overlap',
          `In "${this.optic}", removing at "${step}" moves what another member removes.`,
        )
    }
    return byKeys.length ? this.throughKeys(result, byKeys) : result
  }

  /** The routes that have passed their guards, with members in place of the steps that stand for them. */
  private open(source: unknown, routes: readonly Route[]): Route[] {
    return routes.flatMap((route) => {
      const [step, ...rest] = route.steps
      const onward = (steps: readonly Step[]): Route => ({ steps: [...steps, ...rest], trail: route.trail })
      if (step?.form === 'guard') {
        // Removing builds nothing, so a missing parent is skipped and not supplied.
        const passes = step.onMissing ? source != null : step.read(source, this.optic) !== MISS
        return passes ? this.open(source, [onward([])]) : []
      }
      const members = step && compositeOf(step).membersIn?.(source)
      return members
        ? this.open(
            source,
            members.map(({ steps }) => onward(steps)),
          )
        : [route]
    })
  }

  private throughKeys(source: unknown, routes: readonly Route[]): unknown {
    const { optic } = this
    const forks = new Map<unknown, Fork>()
    for (const {
      steps: [step, ...steps],
      trail,
    } of routes as (Route & { steps: [Step] })[]) {
      const note = (part: unknown, key: unknown): false => {
        const slot = Array.isArray(source) ? String(key) : key
        if (part !== MISS && !forks.has(slot)) forks.set(slot, { key, part, step, routes: [] })
        forks.get(slot)?.routes.push({ steps, trail: trail.after([key]) })
        return false
      }
      if (step.form === 'parts') step.some(source, note, optic)
      else if (step.form === 'part') note(step.read(source, optic), step.keyIn?.(source))
    }
    const changed = [...forks.values()]
      .map((fork) => ({ ...fork, next: this.from(fork.part, fork.routes) }))
      .filter(({ part, next, step }) => !isSame(next, part) && !this.isAbsent(source, step, part, next))
    const [first] = changed
    if (!first) return source
    if (changed.length === 1 && first.step.form === 'part') return first.step.write(source, first.next, optic)
    const changes = changed.map(({ key, next }): Change => [key, next])
    // A list of another library is told its removals from the last on, so they must be in order.
    if (changes.every(([key]) => typeof key === 'number'))
      changes.sort(([a], [b]) => (a as number) - (b as number))
    return withChanges(source as object, changes, first.step, optic)
  }

  /** A lens on a key has a focus even where there is nothing to delete. */
  private isAbsent(source: unknown, step: Step, part: unknown, next: unknown): boolean {
    return (
      part === undefined &&
      next === MISS &&
      step.form === 'part' &&
      step.write(source, MISS, this.optic) === source
    )
  }

  private through(step: Step, source: unknown, routes: readonly Route[]): unknown {
    const { optic } = this
    const composite = compositeOf(step)
    const onward = withKeys((part, keys) => {
      const next = this.from(
        part,
        routes.map(({ steps, trail }) => ({ steps: steps.slice(1), trail: trail.after(keys) })),
      )
      return next !== MISS || step.removes || composite.mapRemoving
        ? next
        : refuse(optic, `what "${step}" gives`)
    })
    if (composite.mapRemoving) return composite.mapRemoving(source, onward, removing(optic), optic)
    if (step.form === 'parts') return step.map(source, onward, optic)
    const part = step.read(source, optic)
    const next = part === MISS ? part : onward(part)
    return isSame(next, part) || step.form === 'guard' ? source : step.write(source, next, optic)
  }
}

const sizeOf = (value: unknown): number | undefined => (Array.isArray(value) ? value.length : undefined)

function refuse(optic: AnyOptic, what: string): never {
  throw new OpticError(
    'wrong-kind',
    `"${optic}" cannot remove ${what}: no container holds it. Use set to replace it.`,
  )
}

const removing =
  (optic: AnyOptic): Remove =>
  (steps, source, f) =>
    new Removal(optic, f).from(source, [{ steps, trail: new Trail() }])

export function removeWith(optic: AnyOptic): { run: Mapper } | undefined {
  if (!canRemove(optic.steps)) return undefined
  return {
    run(source) {
      const result = removing(optic)(optic.steps, source, () => MISS)
      return result === MISS ? refuse(optic, 'the whole source') : result
    },
  }
}
