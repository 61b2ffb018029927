import {
  type AnyRoute,
  type Composable,
  type Custom,
  type Ending,
  type Fold,
  internal,
  internalWithout,
  type Mapper,
  type Optic,
  READ_ONLY,
  type Readable,
  rootOf,
  type Trait,
  type Update,
  type Writable,
  WRITE_ONLY,
} from '@refracto/core'
import { assertFunction } from '../optics/named-step.js'
import { DescendantsStep, FindNodeStep, NodesStep } from './steps.js'
import { writeByCalls } from './walk.js'

/** An optic from a node to its children, which may only read if the optic before it does not only write. */
type Children<A, Traits, More extends Trait, Route extends AnyRoute> = Optic<A, A, More, Route> &
  Readable<More> &
  Composable<Traits, More>

/** `B`, from which nothing is inferred. `NoInfer` would stay round a union, which `variant` could then not narrow. */
type Settled<B, More> = [B][[More] extends [unknown] ? 0 : never]

/**
 * An optional on the first node of a tree that passes: the root, then depth first. It stops there. A type guard narrows it. A cycle throws `limit`.
 *
 * @example
 * findNode(root, children, (node) => node.id === id).prop('title').set(state, 'Done')
 */
export function findNode<
  S,
  A,
  Traits extends Trait,
  Route extends AnyRoute,
  More extends Trait,
  Inner extends AnyRoute,
  B extends A = A,
>(
  optic: Optic<S, A, Traits, Route>,
  children: Children<NoInfer<A>, NoInfer<Traits>, More, Inner>,
  test: ((node: NoInfer<A>) => node is B) | ((node: NoInfer<A>) => unknown),
): Optic<
  S,
  Settled<B, More>,
  Traits | 'part' | 'may-miss' | Extract<More, 'read-only'>,
  [...Route, Custom, ...Ending<Inner, Settled<B, More>>]
>
export function findNode(optic: unknown, children: unknown, test: Mapper): unknown {
  assertFunction('findNode', test)
  return internal(optic).withStep(new FindNodeStep(internalWithout(children, WRITE_ONLY, 'findNode'), test))
}

/**
 * A traversal of every node of a tree, children before their parent. A write sees a node whose children are already
 * rewritten. A cycle throws `limit`.
 *
 * @example
 * nodes(root, children).prop('isOpen').set(state, false)
 */
export function nodes<
  S,
  A,
  Traits extends Trait,
  Route extends AnyRoute,
  More extends Trait,
  Inner extends AnyRoute,
>(
  optic: Optic<S, A, Traits, Route>,
  children: Children<NoInfer<A>, NoInfer<Traits>, More, Inner>,
): Optic<
  S,
  A,
  Traits | 'part' | 'may-miss' | 'many' | Extract<More, 'read-only'>,
  [...Route, Custom, ...Ending<Inner, A>]
>
export function nodes(optic: unknown, children: unknown): unknown {
  return internal(optic).withStep(new NodesStep(internalWithout(children, WRITE_ONLY, 'nodes')))
}

/**
 * A fold over a tree: the node, then its descendants, depth first. A cycle throws `limit`.
 *
 * @example
 * descendants(optic<Folder>().prop('folders').each()).prop('name').collect(root)
 */
export function descendants<A, Traits extends Trait>(
  children: Optic<A, A, Traits> & Readable<Traits>,
): Fold<A, A>
export function descendants(given: unknown): unknown {
  const children = internalWithout(given, WRITE_ONLY, 'descendants')
  return rootOf(children).withStep(new DescendantsStep(children))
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
  return (root) =>
    writeByCalls(root, object, { isChildrenFirst: true, isDone: false, at: (node) => f(node as A) }) as A
}
