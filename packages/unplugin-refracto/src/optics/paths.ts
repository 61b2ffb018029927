// A path that is written out is parsed here, so that a bundle whose paths all are needs no parser.

import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { type Code, commas, js, literal, NOTHING } from '@refracto/codegen'
import { precompile } from '@refracto/path'
import { textIn } from '../bindings.js'
import { exportIn, isOfEngine } from '../imports.js'
import { nodeFor, type Output } from '../output.js'
import type { Write } from '../survey.js'
import { type Literal, refuse } from '../syntax.js'

const json = (value: unknown): Code =>
  Array.isArray(value) ? js`[${commas(value.map(json))}]` : literal(value as Literal)

const functionsByText = new WeakMap<Output, Map<string, Code>>()

/** The name of a function that is `path` for one text. It takes the root and the holes. */
export function pathFor(text: string, output: Output): Code {
  const known = functionsByText.get(output) ?? new Map<string, Code>()
  functionsByText.set(output, known)
  if (known.has(text)) return known.get(text) as Code
  const { parts, holes, isRare } = precompile(text)
  const [name, parsed] = [output.name('path'), output.variable('parsed')]
  const parameters = [js`root`, ...holes.map((_, index) => js`hole${index}`)]
  const rare = isRare ? js`, ${output.import('RARE_PARTS')}` : NOTHING
  output.declare(
    name,
    parameters,
    js`if (!${parsed}) ${parsed} = ${output.import('parsedPath')}(${json(parts)}, ${json(holes)}${rare})`,
    js`return ${parsed}(${commas(parameters)})`,
  )
  known.set(text, name)
  return name
}

/** The calls of `path` that were part of an operation. */
export interface PathsSeen {
  /** Those that a compiled operation has replaced. */
  readonly absorbed: Set<t.Node>
  /** Those that an operation's finding speaks for. */
  readonly reported: Set<t.Node>
}

/** For a call of `path` that is no part of a compiled operation. Only one that will throw has a finding. */
export function compilePath(
  call: NodePath<t.CallExpression>,
  optics: PathsSeen,
  output: Output,
): Write | undefined {
  const used = exportIn(call.node.callee, call.scope)
  const [root, written, ...holes] = call.node.arguments
  if (!isOfEngine(used) || used.name !== 'path' || optics.absorbed.has(call.node)) return undefined
  const text = call.node.arguments.every((each) => t.isExpression(each)) && textIn(written, call.scope)
  if (typeof text !== 'string') return undefined
  const problem = problemWith(text, holes.length)
  if (problem) return optics.reported.has(call.node) ? undefined : refuse(`the path will throw: ${problem}`)
  return () => {
    output.replace(call, t.callExpression(nodeFor(pathFor(text, output)), [root as t.Expression, ...holes]))
    return false
  }
}

function problemWith(text: string, values: number): string | undefined {
  try {
    const { length } = precompile(text).holes
    return length === values ? undefined : `it has ${length} holes, and is given ${values} values`
  } catch (error) {
    return (error as Error).message.split('\n')[0]
  }
}
