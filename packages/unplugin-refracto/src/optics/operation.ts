// Compiles a call of an optic's operation into a call of a function that is written for it.

import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { type Code, commas, emitterOf, identifier, js, literal, NamesApart, NOTHING } from '@refracto/codegen'
import { MAY_MISS, type OpticObject } from '@refracto/core'
import { exportIn } from '../imports.js'
import { nodeFor, type Output } from '../output.js'
import type { Write } from '../survey.js'
import { argumentsOf, isFunction, isInert, nameOfMember, refuse, unwrap } from '../syntax.js'
import { bodyOfSite } from './layout.js'
import { type Given, type Parameter, isParameter, type Optic, type Optics } from './resolve.js'
import type { Site } from './site.js'

const METHODS = /^(get|preview|matches|collect|set|modify|remove|reduce|build)$/

/** What each step's parameter is called. */
const LABELS: Partial<Record<string, string>> = {
  at: 'key',
  entry: 'key',
  orElse: 'fallback',
  match: 'wanted',
  variant: 'tag',
}

function assertCompiles({ object }: Optic, method: string): asserts method is Site['method'] {
  const { steps, traits, remover } = object.template
  if (method === 'reduce' || method === 'build') refuse(`\`${method}\` runs in the library`)
  if (!steps.length) refuse('the optic has no steps')
  for (const step of steps.filter((each) => !emitterOf(each))) {
    const { field } = step.bind(object)
    if (field !== undefined) refuse(`every object inherits the key "${String(field)}"`)
    refuse('it has a step that runs in the library, such as a slice, a group, or a test of an inherited key')
  }
  if (method === 'get' && traits & MAY_MISS) refuse('`get` throws on an optic that may miss')
  if (method === 'remove' && !remover) refuse('`remove` throws on this optic')
}

/** `path` throws for what is no optic after its holes are evaluated, and before the operation's arguments. So does this. */
function earlyCheck({ base, given }: Optic, output: Output): (nodes: t.Expression[]) => t.Expression[] {
  const root = unwrap(base)
  if (given.every(({ node }) => isInert(node))) return (nodes) => nodes.with(0, output.call('checked', base))
  if (!t.isIdentifier(root))
    refuse("the path's root is not a variable, and its holes and its operation's arguments have effects")
  return (nodes) =>
    nodes.with(nodes.length - 1, output.call('checked', nodes.at(-1), t.identifier(root.name)))
}

function labelOf(method: string, object: OpticObject): string {
  const field = String(object.template.steps.findLast((step) => step.field)?.field ?? '')
  return method + field.charAt(0).toUpperCase() + field.slice(1)
}

function isInBatch({ parent, scope }: NodePath<t.CallExpression>): boolean {
  return parent.type === 'CallExpression' && exportIn(parent.callee, scope)?.name === 'batch'
}

/** Gives nothing for another call, and throws a `Refusal` for one that is left alone. */
export function compileOperation(
  call: NodePath<t.CallExpression>,
  optics: Optics,
  output: Output,
): Write | undefined {
  const callee = unwrap(call.node.callee)
  const method = nameOfMember(callee) ?? ''
  const optic =
    call.isCallExpression() && callee.type === 'MemberExpression' && METHODS.test(method)
      ? optics.resolve(callee.object, call.scope)
      : undefined
  if (!optic) return undefined
  assertCompiles(optic, method)
  const given = argumentsOf(call.node)
  const takesArgument = method === 'set' || method === 'modify'
  if (given.length !== 1 && !(takesArgument && given.length === 2))
    refuse(`\`${method}\` is given ${given.length} arguments`)
  const isCurried = takesArgument && given.length === 1
  if (isCurried && isInBatch(call)) refuse('`batch` fuses it with its neighbours')

  const last = given.at(-1) as t.Expression
  const check =
    optic.isAssumed &&
    optic.calls.length &&
    !optic.rootIn &&
    !given.every(isInert) &&
    earlyCheck(optic, output)
  return () => {
    const name = declareFunctions(optic, method, isCurried, last, output)
    const ofOptic = [optic.base, ...optic.given.map(({ node }) => node)]
    output.replace(call, t.callExpression(nodeFor(name), [...(check ? check(ofOptic) : ofOptic), ...given]))
    for (const node of optic.calls) optics.absorbed.add(node)
    return optic.isUnknown ? { onlyIf: 'the root of its path has no steps' } : undefined
  }
}

/** Declares the functions for a call, and gives the name of the one that replaces it. */
function declareFunctions(
  optic: Optic,
  method: Site['method'],
  isCurried: boolean,
  last: t.Expression,
  output: Output,
): Code {
  const { object } = optic
  const names = new NamesApart(new Set(optic.locals))
  const [base, source] = [names.only('base'), names.only('source')]
  const steps = object.template.steps.map((step) => ({
    step,
    given: step.parameter && step.parameterIn(object),
  }))
  const labelFor = (parameter: Parameter): string => {
    const name = steps.find(({ given }) => given === parameter)?.step.name
    return name ? (LABELS[name] ?? 'test') : 'unused'
  }
  const codes = new Map(optic.given.map((parameter) => [parameter, names.name(labelFor(parameter))]))
  const ofOptic = [base, ...codes.values()]
  // What was given before this call, the base holds.
  const preamble = steps.flatMap(({ given }, index) => {
    if (!isParameter(given) || codes.has(given)) return []
    codes.set(given, names.name(labelFor(given)))
    return js`const ${codes.get(given) as Code} = ${output.import('parameterOf')}(${base}, ${index})`
  })
  const codeOf = (given: Given): Code => (isParameter(given) ? (codes.get(given) as Code) : literal(given))
  const argumentLabel = { set: 'value', modify: 'update', collect: 'found' }[method as string]
  const argument = argumentLabel === undefined ? undefined : names.only(argumentLabel)
  const passed = argument && method !== 'collect' ? [argument] : []
  const label = labelOf(method, object)
  const name = output.name(label)

  const rebuilt = (): Code => optic.rebuild(base, codeOf)
  const operation = method === 'get' || method === 'preview' || method === 'matches' ? 'first' : method
  const site: Site = {
    output,
    steps: object.template.stepsFor(operation),
    method,
    operation,
    label,
    parameters: [base, ...codes.values(), source, ...passed],
    preamble,
    source,
    argument,
    mayBlame: method === 'modify' && !isFunction(last),
    takenNames: new Set([...optic.locals, ...[base, ...codes.values(), source, ...passed].map(String)]),
    parameterOf: (step) => codeOf(step.parameterIn(object) as Given),
    optic: rebuilt,
  }
  const hasOtherRoot = optic.isAssumed
    ? [js`${output.import('stepsIn')}(${optic.rootIn ?? base}) !== ${optic.baseLength}`]
    : []
  const callbacks = [...codes.keys()]
    .filter((each) => labelFor(each) === 'test' && !isFunction(each.node))
    .map(codeOf)
  const areNoFunctions = [...callbacks, ...(site.mayBlame ? passed : [])].map(
    (each) => js`typeof ${each} !== 'function'`,
  )
  const inLibrary = (...given: Code[]): Code =>
    js`${rebuilt()}.${identifier(method) as Code}(${commas(given)})`
  const body = bodyOfSite(site, [...(isCurried ? [] : hasOtherRoot), ...areNoFunctions], () =>
    inLibrary(source, ...passed),
  )
  const parameters = [...ofOptic, source, ...passed]
  output.declare(name, parameters, body)
  if (!isCurried) return name

  const later = output.name(`${label}Later`)
  output.declare(
    later,
    [...ofOptic, ...passed],
    hasOtherRoot[0] ? js`if (${hasOtherRoot[0]}) return ${inLibrary(...passed)}` : NOTHING,
    js`return ${output.import('curried')}((${source}) => ${name}(${commas(parameters)}), () => ${inLibrary(...passed)})`,
  )
  return later
}
