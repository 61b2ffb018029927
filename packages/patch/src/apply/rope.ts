// A list that is never changed: an edit gives a new one, in logarithmic time. It is a balanced (AVL) tree.

/** Items from `start` on, of some list that is kept elsewhere, which no edit has touched. */
export interface Run {
  readonly height: 0
  readonly length: number
  readonly start: number
}

/** One item that an edit put in. */
export interface Single<Item> {
  readonly height: 0
  readonly length: 1
  readonly item: Item
}

interface Branch<Item> {
  readonly height: number
  readonly length: number
  readonly left: Tree<Item>
  readonly right: Tree<Item>
}

type Leaf<Item> = Run | Single<Item>
type Tree<Item> = Leaf<Item> | Branch<Item>
export type Rope<Item> = Tree<Item> | undefined

export const run = (start: number, length: number): Run | undefined =>
  length ? { height: 0, length, start } : undefined

export const single = <Item>(item: Item): Single<Item> => ({ height: 0, length: 1, item })

function branch<Item>(left: Tree<Item>, right: Tree<Item>): Branch<Item> {
  return { height: Math.max(left.height, right.height) + 1, length: left.length + right.length, left, right }
}

/** Joins two trees whose heights differ by two at most. */
function balanced<Item>(left: Tree<Item>, right: Tree<Item>): Branch<Item> {
  if ('left' in left && left.height > right.height + 1) {
    const { left: outer, right: inner } = left
    return 'left' in inner && inner.height > outer.height
      ? branch(branch(outer, inner.left), branch(inner.right, right))
      : branch(outer, branch(inner, right))
  }
  if ('left' in right && right.height > left.height + 1) {
    const { left: inner, right: outer } = right
    return 'left' in inner && inner.height > outer.height
      ? branch(branch(left, inner.left), branch(inner.right, outer))
      : branch(branch(left, inner), outer)
  }
  return branch(left, right)
}

function joinTrees<Item>(left: Tree<Item>, right: Tree<Item>): Branch<Item> {
  if ('left' in left && left.height > right.height + 1)
    return balanced(left.left, joinTrees(left.right, right))
  if ('left' in right && right.height > left.height + 1)
    return balanced(joinTrees(left, right.left), right.right)
  return branch(left, right)
}

function join<Item>(left: Rope<Item>, right: Rope<Item>): Rope<Item> {
  return left && right ? joinTrees(left, right) : (left ?? right)
}

/** As an array's `splice`, for at most one item out and one in. */
export function spliced<Item>(
  rope: Rope<Item>,
  index: number,
  removed: 0 | 1,
  inserted?: Single<Item>,
): Rope<Item> {
  if (!rope) return inserted
  if ('left' in rope) {
    const { left, right } = rope
    return index < left.length
      ? join(spliced(left, index, removed, inserted), right)
      : join(left, spliced(right, index - left.length, removed, inserted))
  }
  if ('item' in rope) return index ? join(rope, inserted) : join(inserted, removed ? undefined : rope)
  const end = index + removed
  return join(join(run(rope.start, index), inserted), run(rope.start + end, rope.length - end))
}

/** The item that was put at `index`, or where the untouched one is kept. */
export function lookUp<Item>(rope: Rope<Item>, index: number): Single<Item> | number {
  if (!rope) return index
  if ('item' in rope) return rope
  if (!('left' in rope)) return rope.start + index
  return index < rope.left.length ? lookUp(rope.left, index) : lookUp(rope.right, index - rope.left.length)
}

export function leavesOf<Item>(rope: Rope<Item>, leaves: Leaf<Item>[] = []): Leaf<Item>[] {
  if (rope && 'left' in rope) leavesOf(rope.right, leavesOf(rope.left, leaves))
  else if (rope) leaves.push(rope)
  return leaves
}
