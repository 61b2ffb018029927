// Recursion, on a syntax tree and on an OpenAPI document. In both, the children of a container are the containers in it.

import type * as Refracto from 'refracto'
import { type DocumentName, type Operations, type Scenario, scenario } from '../scenario.js'

/** Any JSON value. A primitive has no fields, and so passes no test. */
type Tree = { readonly [key: string]: Tree } | null

type Test = (value: Tree) => boolean

const isContainer = (value: unknown): boolean => typeof value === 'object' && value !== null

/** Shows `visit` the containers in a container, until it returns true. */
function someChild(value: Tree, visit: (child: Tree) => boolean): boolean {
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      if (isContainer(value[index]) && visit(value[index])) return true
  } else for (const key in value) if (isContainer(value[key]) && visit(value[key] as Tree)) return true
  return false
}

function first(root: Tree, test: Test): Tree | undefined {
  let found: Tree | undefined
  const visit = (value: Tree): boolean => (test(value) ? !!(found = value) : someChild(value, visit))
  visit(root)
  return found
}

/** Copies a container only if one of its values changes, as the libraries do. */
function mapChildren(value: Tree, f: (child: Tree) => Tree): Tree {
  if (Array.isArray(value)) {
    let copy: Tree[] = value
    for (let index = 0; index < value.length; index++) {
      if (!isContainer(value[index])) continue
      const next = f(value[index])
      if (next !== value[index]) (copy = copy === value ? value.slice() : copy)[index] = next
    }
    return copy as never
  }
  let copy = value as Record<string, Tree>
  for (const key in value) {
    const held = value[key] as Tree
    if (!isContainer(held)) continue
    const next = f(held)
    if (next !== held) (copy = copy === value ? { ...value } : copy)[key] = next
  }
  return copy
}

function gather(root: Tree, test: Test): Tree[] {
  const found: Tree[] = []
  const visit = (value: Tree): false => {
    someChild(value, visit)
    if (test(value)) found.push(value)
    return false
  }
  visit(root)
  return found
}

/** The ways to the matches, children first. A draft library's best user searches the original, and drafts only these. */
function waysTo(
  value: Tree,
  test: Test,
  most: number,
  way: string[] = [],
  found: string[][] = [],
): string[][] {
  if (isContainer(value)) {
    for (const key in value) {
      if (!isContainer(value[key])) continue
      way.push(key)
      waysTo(value[key] as Tree, test, most, way, found)
      way.pop()
      if (found.length === most) return found
    }
  }
  if (test(value)) found.push([...way])
  return found
}

const childrenIn = ({ optic }: typeof Refracto): Refracto.Traversal<Tree, Tree> =>
  optic<Tree>().each(isContainer)

const marked = (value: Tree): Tree => ({ ...value, seen: true as never })

function recursing(name: string, document: DocumentName, isCommon: Test, isLate: Test): Scenario[] {
  const drafting =
    (test: Test, most: number): NonNullable<Operations<Tree>['drafts']> =>
    (produce) =>
    (s) =>
      produce(s, (draft) => {
        for (const way of waysTo(s, test, most))
          Object.assign(way.reduce((value, key) => value?.[key] as Tree, draft) as object, { seen: true })
      })
  const define = (job: string, title: string, operations: Operations<Tree>): Scenario =>
    scenario<Tree>({
      name: `${name}-${job}`,
      title: `${title}, in the ${document} document`,
      group: 'trees',
      inputs: ['fixed'],
      document,
      source: (text) => JSON.parse(text),
      operations,
    })
  return [
    define('find', 'Read one node near the end', {
      handwritten: () => (s) => first(s, isLate),
      refracto: (R) => R.findNode(R.optic<Tree>(), childrenIn(R), isLate).preview,
      'partial.lenses': ({ get, satisfying }) => {
        const late = satisfying(isLate as never)
        return (s) => get(late, s)
      },
    }),
    define('find-write', 'Change that node', {
      handwritten: () => (s) => {
        let isDone = false
        const visit = (value: Tree): Tree => {
          if (isDone) return value
          isDone = isLate(value)
          return isDone ? marked(value) : mapChildren(value, visit)
        }
        return visit(s)
      },
      refracto: (R) => R.findNode(R.optic<Tree>(), childrenIn(R), isLate).modify(marked),
      drafts: drafting(isLate, 1),
      'partial.lenses': ({ modify, satisfying }) => {
        const late = satisfying(isLate as never)
        return (s) => modify(late, marked, s)
      },
    }),
    define('collect', 'Read every node of one sort', {
      handwritten: () => (s) => gather(s, isCommon),
      refracto: (R) => R.nodes(R.optic<Tree>(), childrenIn(R)).when(isCommon).collect,
      // The matches hold no others, so the outermost are all.
      'partial.lenses': ({ collect, satisfying }) => {
        const common = satisfying(isCommon as never)
        return (s) => collect(common, s)
      },
    }),
    define('modify', 'Change every node of that sort', {
      handwritten() {
        const visit = (value: Tree): Tree => {
          const next = mapChildren(value, visit)
          return isCommon(next) ? marked(next) : next
        }
        return visit
      },
      refracto: (R) => R.nodes(R.optic<Tree>(), childrenIn(R)).when(isCommon).modify(marked),
      drafts: drafting(isCommon, Infinity),
      'partial.lenses': ({ modify, satisfying }) => {
        const common = satisfying(isCommon as never)
        return (s) => modify(common, marked, s)
      },
    }),
  ]
}

const has =
  (key: string, wanted: unknown): Test =>
  (value) =>
    value?.[key] === wanted

export default [
  ...recursing('syntax', 'syntax tree', has('type', 'Identifier'), has('name', 'parseParenExpression')),
  ...recursing(
    'openapi',
    'openapi',
    (value) => value?.['$ref'] !== undefined,
    has('name', 'agentRunnerSession'),
  ),
]
