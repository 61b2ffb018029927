// Going through a tree, given the optic from a node to its children.

import {
  builtDepthOf,
  isSame,
  type Mapper,
  OpticError,
  type OpticObject,
  refilling,
  type Replace,
  someOf,
  Trail,
} from '@refracto/core'
import type { Remove } from '../removal.js'

/** What is done at each node. A read gives each node back as it is. */
export interface Walk {
  /** Whether a node comes after its children, and so is seen with them rewritten. */
  readonly isChildrenFirst: boolean
  /** A node's replacement. Where parents come first, it replaces a node only to end the walk. */
  readonly at: Replace
  /** `at` sets this to end the walk. */
  isDone: boolean
}

/** A node on the way down. */
interface Frame {
  readonly node: unknown
  readonly parent: Frame | undefined
  readonly trail: Trail
  readonly children: unknown[]
  readonly trails: Trail[]
  /** Puts the children's replacements back. */
  readonly refillWith: (results: readonly unknown[]) => Mapper
  readonly results: unknown[]
}

export type Mode = 'read' | 'write' | Remove

/** Walks at any depth, with the way to each node, and finds cycles. Frames are linked, and not calls, so that no depth overflows the stack. */
export function walkByFrames(root: unknown, optic: OpticObject, walk: Walk, mode: Mode): unknown {
  const { steps } = optic
  const builds = mode !== 'read' && builtDepthOf(steps) > 0
  const ancestors = new Set<unknown>()

  function enter(node: unknown, trail: Trail, parent?: Frame): Frame {
    if (ancestors.size === ancestors.add(node).size)
      throw new OpticError('limit', `Following "${optic}" led back to a node's ancestor: a cycle.`)
    const [children, trails]: [unknown[], Trail[]] = [[], []]
    const note = (child: unknown, way: unknown): unknown => {
      children.push(child)
      trails.push(trail.after([way]))
      return child
    }
    if (typeof mode === 'function') mode(steps, node, note)
    else someOf(optic, node, (child, way) => (note(child, way), false))
    return {
      node,
      parent,
      trail,
      children,
      trails,
      refillWith: refilling(builds ? steps : [], children),
      results: [],
    }
  }

  function rebuilt({ node, children, refillWith, results }: Frame): unknown {
    if (!builds && results.every((result, index) => isSame(result, children[index]))) return node
    const f = refillWith(results.concat(children.slice(results.length)))
    return typeof mode === 'function' ? mode(steps, node, f) : optic.modify(node, f as never)
  }

  const start = new Trail()
  const first = walk.isChildrenFirst ? root : walk.at(root, start)
  if (walk.isDone) return first
  for (let frame = enter(root, start); ;) {
    const { children, trails, results, parent } = frame
    if (!walk.isDone && results.length < children.length) {
      const [child, trail] = [children[results.length], trails[results.length] as Trail]
      const next = walk.isChildrenFirst ? child : walk.at(child, trail)
      if (walk.isDone) results.push(next)
      else frame = enter(child, trail, frame)
      continue
    }
    ancestors.delete(frame.node)
    const node = rebuilt(frame)
    const result = walk.isChildrenFirst && !walk.isDone ? walk.at(node, frame.trail) : node
    if (!parent) return result
    parent.results.push(result)
    frame = parent
  }
}

/** Few trees are deeper, and this many levels fit any stack. A cycle goes deeper, and is found there. */
const MOST_CALLS_DEEP = 40

/** `walkByFrames` for a read that needs no keys. Near the root it recurses through the children's own engine, which is faster. */
export function readByCalls(root: unknown, optic: OpticObject, walk: Walk): void {
  const at = walk.at as Mapper
  let depth = 0
  function visit(node: unknown): boolean {
    if (depth === MOST_CALLS_DEEP) walkByFrames(node, optic, walk, 'read')
    else {
      if (!walk.isChildrenFirst) at(node)
      if (walk.isDone) return true
      depth++
      visitChildren(node)
      depth--
      if (walk.isChildrenFirst && !walk.isDone) at(node)
    }
    return walk.isDone
  }
  const visitChildren = optic.when(visit).matches
  visit(root)
}

/** Likewise, for a write. */
export function writeByCalls(root: unknown, optic: OpticObject, walk: Walk): unknown {
  const [at, { modify }] = [walk.at as Mapper, optic]
  const builds = builtDepthOf(optic.steps) > 0
  let [depth, changes] = [0, 0]
  function rewritten(node: unknown): unknown {
    if (depth === MOST_CALLS_DEEP) return walkByFrames(node, optic, walk, 'write')
    let next = walk.isChildrenFirst ? node : at(node)
    if (walk.isDone) return next
    const changesBefore = changes
    depth++
    const withChildren = modify(node, visit as never)
    depth--
    // An `orElse` on the way to the children would store its fallback in every leaf.
    if (builds || changes > changesBefore) next = withChildren
    return walk.isChildrenFirst ? at(next) : next
  }
  function visit(node: unknown): unknown {
    const next = walk.isDone ? node : rewritten(node)
    if (!isSame(next, node)) changes++
    return next
  }
  return visit(root)
}
