// Compiles a call of an optic's operation into a call of a function that is written for it.

import type { NodePath, Scope } from '@babel/traverse'
import type { CallExpression, Expression } from '@babel/types'
import { type Code, commas, emitterOf, identifier, js, literal, NamesApart, NOTHING } from '@refracto/codegen'
import { MAY_MISS, type OpticObject } from '@refracto/core'
import { exportIn } from '../imports.js'
import type { Argument, Output, Replacement } from '../output.js'
import { argumentsOf, isFunction, isInert, isRead, nameOfMember, refuse, unwrap } from '../syntax.js'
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

/** The code for a parameter that was given to a `const`, and so was evaluated earlier. */
function heldEarlier({ node, scope }: Parameter, here: Scope, output: Output): () => Code {
  if (scope.path.isProgram()) return () => output.capture(node)
  const name = unwrap(node)
  const binding = name.type === 'Identifier' ? scope.getBinding(name.name) : undefined
  const isSteady =
    binding?.constant &&
    /^(const|let|param)$/.test(binding.kind) &&
    here.getBinding(binding.identifier.name) === binding
  const code =
    (isSteady && identifier(binding.identifier.name)) ||
    refuse(
      'a const inside a function gives a step something other than a literal or a variable that never changes',
    )
  return () => code
}

/** `path` throws for what is no optic before the operation's arguments are evaluated, so this does too. */
function earlyCheck(
  { checker, base, parameters }: Optic,
  given: readonly Expression[],
  output: Output,
): Argument[] {
  if (!checker || given.every(isInert)) return []
  const node = unwrap(base)
  const variable = identifier(node.type === 'Identifier' && node.name)
  // After an `await` in a parameter, what is captured might be another call's root.
  if (!variable && !parameters.every((parameter) => isRead(parameter.node)))
    refuse("the path's root is not a variable, and its holes and its operation's arguments have effects")
  const root = variable ?? output.capture(base)
  return [{ code: js`${output.import('stepsIn')}(${root}) ?? ${checker.code as Code}(${root}, '')` }]
}

function labelOf(method: string, object: OpticObject): string {
  const field = String(object.template.steps.findLast((step) => step.field)?.field ?? '')
  return method + field.charAt(0).toUpperCase() + field.slice(1)
}

function isInBatch({ parent, scope }: NodePath<CallExpression>): boolean {
  return parent.type === 'CallExpression' && exportIn(parent.callee, scope)?.name === 'batch'
}

/** Gives nothing for another call, throws a `Refusal` for one that is left alone, and else gives what writes it. */
export function compileOperation(
  call: NodePath<CallExpression>,
  optics: Optics,
  output: Output,
): (() => Replacement) | undefined {
  const callee = unwrap(call.node.callee)
  const method = nameOfMember(callee) ?? ''
  const optic =
    callee.type === 'MemberExpression' && METHODS.test(method)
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

  const { object } = optic
  const parameters = new Map<Parameter, string>()
  for (const step of object.template.steps) {
    const parameter = step.parameter && step.parameterIn(object)
    if (isParameter(parameter)) parameters.set(parameter, LABELS[step.name] ?? 'test')
  }
  const earlier = [...parameters.keys()].filter((parameter) => !optic.parameters.includes(parameter))
  const earlierCode = earlier.map((parameter) => heldEarlier(parameter, call.scope, output))
  const check = earlyCheck(optic, given, output)
  return () => ({
    call: call.node,
    callee: declareFunctions(
      {
        optic,
        method,
        parameters,
        earlier,
        isCurried,
        checks: check.length > 0,
        last: given.at(-1) as Expression,
      },
      output,
    ),
    given: [
      { node: optic.base },
      ...earlierCode.map((code) => ({ code: code() })),
      ...optic.parameters.map(({ node }) => ({ node })),
      ...check,
      ...given.map((node) => ({ node })),
    ],
  })
}

interface Call {
  readonly optic: Optic
  readonly method: Site['method']
  /** Every parameter, with its label. */
  readonly parameters: ReadonlyMap<Parameter, string>
  readonly earlier: readonly Parameter[]
  readonly isCurried: boolean
  /** Whether an argument is there only to throw early. */
  readonly checks: boolean
  readonly last: Expression
}

/** Declares the functions for a call, and gives the name of the one that replaces it. */
function declareFunctions(
  { optic, method, parameters, earlier, isCurried, checks, last }: Call,
  output: Output,
): Code {
  const { object, locals } = optic
  const names = new NamesApart(new Set(locals))
  const parameterNames = new Map([...parameters].map(([parameter, label]) => [parameter, names.name(label)]))
  const codeOf = (given: Given): Code =>
    isParameter(given) ? (parameterNames.get(given) as Code) : literal(given)
  const [base, source] = [names.only('base'), names.only('source')]
  const argumentLabel = { set: 'value', modify: 'update', collect: 'found' }[method as string]
  const argument = argumentLabel === undefined ? undefined : names.only(argumentLabel)
  const passed = argument && method !== 'collect' ? [argument] : []
  const ofOptic = [base, ...[...earlier, ...optic.parameters].map(codeOf)]
  const label = labelOf(method, object)
  const name = output.name(label)

  const rebuilt = optic.rebuild(base, codeOf)
  const operation = method === 'get' || method === 'preview' || method === 'matches' ? 'first' : method
  const site: Site = {
    output,
    steps: object.template.stepsFor(operation),
    method,
    operation,
    label,
    parameters: [...ofOptic, source, ...passed],
    source,
    argument,
    mayBlame: method === 'modify' && !isFunction(last),
    takenNames: new Set([...locals, ...[...ofOptic, source, ...passed].map(String)]),
    parameterOf: (step) => codeOf(step.parameterIn(object) as Given),
    optic: () => rebuilt,
  }
  const hasOtherRoot = optic.isAssumed
    ? [js`${output.import('stepsIn')}(${base}) !== ${optic.baseLength}`]
    : []
  const callbacks = [...parameters]
    .filter(([{ node }, sort]) => sort === 'test' && !isFunction(node))
    .map(([parameter]) => codeOf(parameter))
  const areNoFunctions = [...callbacks, ...(site.mayBlame ? passed : [])].map(
    (each) => js`typeof ${each} !== 'function'`,
  )
  const inLibrary = (...given: Code[]): Code => js`${rebuilt}.${identifier(method) as Code}(${commas(given)})`
  const unused = checks ? [names.name('checked')] : []
  const body = bodyOfSite(site, [...(isCurried ? [] : hasOtherRoot), ...areNoFunctions], () =>
    inLibrary(source, ...passed),
  )
  output.declare(name, [...ofOptic, ...(isCurried ? [] : unused), source, ...passed], body)
  if (!isCurried) return name

  const later = output.name(`${label}Later`)
  output.declare(
    later,
    [...ofOptic, ...unused, ...passed],
    hasOtherRoot[0] ? js`if (${hasOtherRoot[0]}) return ${inLibrary(...passed)}` : NOTHING,
    js`return ${output.import('curried')}((${source}) => ${name}(${commas(site.parameters)}), () => ${inLibrary(...passed)})`,
  )
  return later
}
