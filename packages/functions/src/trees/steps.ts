import {
  type AnyOptic,
  builtDepthOf,
  type Mapper,
  OPTIONAL,
  type OpticObject,
  type PartsStep,
  READ_ONLY,
  type Replace,
  TRAVERSAL,
  type Visit,
} from '@refracto/core'
import { ignoresKeys } from '../optics/inner.js'
import { NamedStep } from '../optics/named-step.js'
import { canRemove, type Composite, type Remove, removeWith } from '../removal.js'
import { readByCalls, type Walk, walkByFrames, writeByCalls } from './walk.js'

/** A step to nodes of the tree that is its source. */
abstract class TreeStep extends NamedStep implements PartsStep, Composite {
  readonly form = 'parts'
  override readonly traits: number
  readonly builds: number
  readonly removeWith = removeWith

  constructor(
    private readonly children: OpticObject,
    traits: number,
  ) {
    super()
    this.traits = traits | (children.traits & READ_ONLY)
    this.builds = builtDepthOf(children.steps)
  }

  /** The walk that gives each of the step's parts to `f`. */
  protected abstract walkTo(f: Replace): Walk

  some(source: unknown, visit: Visit, optic: AnyOptic): boolean {
    let isStopped = false
    const walk = this.walkTo((node, way) => {
      if (visit(node, way)) isStopped = walk.isDone = true
      return node
    })
    if (ignoresKeys(visit, optic)) readByCalls(source, this.children, walk)
    else walkByFrames(source, this.children, walk, 'read')
    return isStopped
  }

  map(source: unknown, f: Replace, optic: AnyOptic): unknown {
    const walk = this.walkTo(f)
    return ignoresKeys(f, optic)
      ? writeByCalls(source, this.children, walk)
      : walkByFrames(source, this.children, walk, 'write')
  }

  canRemove(): boolean {
    return canRemove(this.children.steps)
  }

  mapRemoving(source: unknown, f: Replace, remove: Remove): unknown {
    return walkByFrames(source, this.children, this.walkTo(f), remove)
  }
}

export class NodesStep extends TreeStep {
  readonly name = 'nodes'
  readonly nests = true

  constructor(children: OpticObject) {
    super(children, TRAVERSAL)
  }

  protected walkTo(f: Replace): Walk {
    return { isChildrenFirst: true, isDone: false, at: f }
  }
}

export class DescendantsStep extends TreeStep {
  readonly name = 'descendants'

  constructor(children: OpticObject) {
    super(children, TRAVERSAL | READ_ONLY)
  }

  protected walkTo(f: Replace): Walk {
    return { isChildrenFirst: false, isDone: false, at: f }
  }
}

export class FindNodeStep extends TreeStep {
  readonly name = 'findNode'

  constructor(
    children: OpticObject,
    private readonly test: Mapper,
  ) {
    super(children, OPTIONAL)
  }

  protected walkTo(f: Replace): Walk {
    const { test } = this
    const at: Replace = (node, way) => {
      if (!test(node)) return node
      walk.isDone = true
      return f(node, way)
    }
    const walk = { isChildrenFirst: false, isDone: false, at }
    return walk
  }
}
