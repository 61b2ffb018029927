import {
  builtDepthOf,
  type Fold,
  internalWithout,
  lastOf,
  type Optic,
  OpticError,
  READ_ONLY,
  type Readable,
  refill,
  refilling,
  rootOf,
  type Trait,
  type Traversal,
  typed,
  type Update,
  type Writable,
  WRITE_ONLY,
} from '@refracto/core'

/** A node on the way down, and how many of its children have been entered. */
interface Frame<A> {
  readonly node: A
  readonly children: A[]
  next: number
}

/** The nodes from the root to where a walk is. It is explicit, so that depth overflows no stack. */
class Ancestry<A> {
  private readonly frames: Frame<A>[] = []
  private readonly nodes = new Set<A>()
  private readonly children: Fold<A, A>

  constructor(children: Fold<A, A>) {
    this.children = children
  }

  get innermost(): Frame<A> | undefined {
    return lastOf(this.frames)
  }

  enter(node: A): void {
    if (this.nodes.has(node)) {
      throw new OpticError('limit', `Following "${this.children}" led back to a node's ancestor: a cycle.`)
    }
    this.nodes.add(node)
    this.frames.push({ node, children: this.children.collect(node), next: 0 })
  }

  leave({ node }: Frame<A>): void {
    this.frames.pop()
    this.nodes.delete(node)
  }
}

/**
 * A fold over a tree: the node, then its descendants, depth first. A cycle throws `limit`.
 *
 * @example
 * descendants(optic<Folder>().prop('folders').each()).prop('name').collect(root)
 */
export function descendants<A, Traits extends Trait>(
  children: Optic<A, A, Traits> & Readable<Traits>,
): Fold<A, A> {
  const object = internalWithout(children, WRITE_ONLY, 'descendants')
  function* walk(root: unknown): Generator {
    const ancestry = new Ancestry(typed<Fold<unknown, unknown>>(object))
    yield root
    ancestry.enter(root)
    for (let frame = ancestry.innermost; frame; frame = ancestry.innermost) {
      if (frame.next === frame.children.length) ancestry.leave(frame)
      else {
        const child = frame.children[frame.next++]
        yield child
        ancestry.enter(child)
      }
    }
  }
  return typed(rootOf(object).fold(walk, 'descendants'))
}

/**
 * An update that applies `f` to every node of a tree, children first. A cycle throws `limit`.
 *
 * @example
 * const simplified = rewrite(operands, foldConstants)(expression)
 */
export function rewrite<A, Traits extends Trait>(
  children: Optic<A, A, Traits> & Readable<Traits> & Writable<Traits>,
  f: NoInfer<(node: A) => A>,
): Update<A> {
  const object = internalWithout(children, READ_ONLY | WRITE_ONLY, 'rewrite')
  const { modify } = typed<Traversal<A, unknown>>(object)
  const builds = builtDepthOf(object.steps) > 0
  return (root) => {
    const ancestry = new Ancestry(typed<Fold<A, A>>(object))
    // The rewritten nodes whose parent is not finished yet.
    const finished: A[] = []
    // Children that a step has built may be changed in place. There is one of these for each open node.
    const refills: ReturnType<typeof refilling>[] = []
    ancestry.enter(root)
    for (let frame = ancestry.innermost; frame; frame = ancestry.innermost) {
      const { node, children: before } = frame
      if (builds && !frame.next) refills.push(refilling(object.steps, before))
      if (frame.next < before.length) ancestry.enter(before[frame.next++] as A)
      else {
        ancestry.leave(frame)
        const after = finished.splice(finished.length - before.length)
        const refillWith = refills.pop()
        const changed = refillWith || after.some((child, index) => !Object.is(child, before[index]))
        finished.push(f(changed ? modify(node, refillWith?.(after) ?? refill(before, after)) : node))
      }
    }
    return finished[0] as A
  }
}
