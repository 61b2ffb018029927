// A recipe that is one assignment along a chain of members needs no draft. It is an optic's `set`, by the rules of drafts.

import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import {
  type Code,
  commas,
  type Helper,
  js,
  literal,
  NamesApart,
  NOTHING,
  statements,
} from '@refracto/codegen'
import { isDirect } from '@refracto/core'
import { variablesIn } from '../../bindings.js'
import { bodyOfSite, Flat } from '../../optics/layout.js'
import { ROOT } from '../../optics/resolve.js'
import type { Site } from '../../optics/site.js'
import { nodeFor, type Output } from '../../output.js'
import type { Write } from '../../survey.js'
import { inside, isInert, literalIn, nameOfMember, unwrap } from '../../syntax.js'
import type { Recipe } from '../find/index.js'

/** A name, an index, or a variable that holds either. */
type Key = string | number | t.Identifier

interface Assignment {
  readonly keys: readonly Key[]
  /** The new value, or where that must be worked out in its turn, a function for it. */
  readonly value: t.Expression
  readonly isLate: boolean
  /** Whether that function takes the old value. */
  readonly isUpdate: boolean
}

/** The one expression of a recipe that returns nothing. */
function onlyEffectOf({ body }: t.ArrowFunctionExpression): t.Node | undefined {
  if (!t.isBlockStatement(body))
    return t.isUnaryExpression(body, { operator: 'void' }) ? body.argument : undefined
  const [statement] = body.body
  return body.body.length === 1 && t.isExpressionStatement(statement) ? statement.expression : undefined
}

function keysTo(target: t.Node, draft: t.Node | undefined): Key[] | undefined {
  const node = unwrap(target)
  if (!t.isMemberExpression(node)) return node === draft ? [] : undefined
  const given = node.computed ? unwrap(node.property) : undefined
  const key = nameOfMember(node) ?? (t.isIdentifier(given) ? given : given && literalIn(given))
  const isKey =
    typeof key === 'string'
      ? isDirect(key) && key !== 'length' && !/^\d/.test(key)
      : typeof key === 'number' || t.isNode(key)
  const before = isKey ? keysTo(node.object, draft) : undefined
  return before && [...before, key as Key]
}

function assignmentIn(fn: NodePath<t.Function>, output: Output): Assignment | undefined {
  if (!fn.isArrowFunctionExpression() || fn.node.async || fn.node.params.length !== 1) return undefined
  const parameter = fn.get('params.0') as NodePath
  const [draft] = parameter.isIdentifier() ? variablesIn(parameter) : []
  const effect = draft?.constant && draft.references === 1 ? onlyEffectOf(fn.node) : undefined
  const node = effect && unwrap(effect)
  if (!t.isAssignmentExpression(node) && !t.isUpdateExpression(node)) return undefined
  const keys = keysTo('left' in node ? node.left : node.argument, draft?.referencePaths[0]?.node)
  if (!keys?.length || /^(\?\?|&&|\|\|)=$/.test(node.operator)) return undefined
  if ('left' in node && node.operator === '=') {
    const isLate = !isInert(node.right)
    return {
      keys,
      isLate,
      isUpdate: false,
      value: isLate ? t.arrowFunctionExpression([], node.right) : node.right,
    }
  }
  const name = output.name('old')
  const update =
    'left' in node
      ? t.assignmentExpression(node.operator, nodeFor(name), node.right)
      : t.updateExpression(node.operator, nodeFor(name), true)
  return { keys, isLate: true, isUpdate: true, value: t.arrowFunctionExpression([nodeFor(name)], update) }
}

/** The layout of a `set`, where drafts differ from optics. */
const layoutFor = ({ isLate, isUpdate }: Assignment, isImmer: boolean, evaluate: Code): typeof Flat =>
  class extends Flat {
    /** To a draft, a negative index is no element, and an absent key is one that can be set. */
    override helper(name: Helper): Code {
      return name === 'slotIn' ? this.site.output.import('slotOf') : super.helper(name)
    }

    override copyOfList(): Code {
      return isImmer ? js`${this.site.output.import('copyAsImmer')}(${this.value})` : super.copyOfList()
    }

    protected override newPart(old: Code): [compute: Code, part: Code] {
      const { output, argument } = this.site
      const given = [...(isImmer ? [evaluate] : []), ...(isUpdate ? [old] : [])]
      const call = js`${argument as Code} = ${isImmer ? output.import('inRecipe') : evaluate}(${commas(given)})`
      const check = isUpdate ? this.inLineIf(js`!${output.import('isObject')}(${old})`) : NOTHING
      return [isLate ? statements(check, call) : NOTHING, argument as Code]
    }

    /** Assigning `undefined` adds a field. As in immer, neither zero is written over the other. */
    protected override isUnchanged(part: Code, old: Code): Code {
      const { field } = this.step
      const key = field === undefined ? this.parameter() : this.keyOf(field)
      const isSame = js`${isImmer ? js`${part} === ${old} || ` : NOTHING}${super.isUnchanged(part, old)}`
      return js`(${isSame}) && (${old} !== undefined || ${key} in ${this.value})`
    }
  }

/** Declares the function that stands for the call, and gives its name. `library` calls the host with a recipe. */
function declare(
  assignment: Assignment,
  recipe: Recipe,
  output: Output,
  library: (source: Code, recipe: Code) => Code,
): Code {
  const { keys, isLate, isUpdate } = assignment
  const isImmer = recipe.host?.source === 'refracto/immer'
  const names = new NamesApart(new Set([recipe.host?.local ?? '']))
  const [source, value, evaluate, draft] = ['source', 'value', 'evaluate', 'draft'].map((label) =>
    names.only(label),
  ) as [Code, Code, Code, Code]
  const codes = keys.map((key) => (typeof key === 'object' ? names.name('key') : literal(key)))
  const object = keys.reduce(
    (optic, key, index) => (typeof key === 'string' ? optic.prop(key) : optic.at(codes[index])),
    ROOT,
  )
  const parameters = [
    source,
    ...codes.filter((_, index) => typeof keys[index] === 'object'),
    isLate ? evaluate : value,
  ]
  const site: Site = {
    output,
    steps: object.template.stepsFor('set'),
    method: 'set',
    operation: 'set',
    label: 'assign',
    parameters,
    source,
    argument: value,
    mayBlame: false,
    takenNames: new Set([recipe.host?.local ?? '', ...parameters.map(String)]),
    parameterOf: (step) => step.parameterIn(object) as Code,
    optic: () => NOTHING,
    ...(isImmer && {
      finish: (result) => js`${output.import('finishAsImmer')}(${commas([source, result, value])})`,
    }),
  }
  const target = codes.reduce((owner, key) => js`${owner}[${key}]`, draft)
  const assigned = isLate ? js`${evaluate}(${isUpdate ? target : NOTHING})` : value
  const objections = isImmer ? [js`!${output.import('suitsImmer')}()`] : []
  const body = bodyOfSite(
    site,
    objections,
    () => library(source, js`(${draft}) => { ${target} = ${assigned} }`),
    layoutFor(assignment, isImmer, evaluate),
  )
  const name = output.name('assign')
  output.declare(name, parameters, isLate ? js`let ${value}` : NOTHING, body)
  return name
}

/** Gives nothing for any other recipe. */
export function compileAssignment(recipe: Recipe, output: Output): Write | undefined {
  const {
    at,
    host,
    functions: [fn],
  } = recipe
  const callee =
    host?.source.startsWith('refracto') && host.name !== 'produceWithPatches' ? host.code : undefined
  if (!callee || !fn || !at.isCallExpression()) return undefined
  const given = at.get('arguments')
  const isCurried = given.length === 1
  const isWhole = isCurried || (given.length === 2 && host?.name === 'produce' && given[0]?.isExpression())
  const assignment = isWhole && inside(given.at(-1) as NodePath).node === fn.node && assignmentIn(fn, output)
  if (!assignment) return undefined
  return () => {
    const name = declare(assignment, recipe, output, (source, inner) =>
      isCurried ? js`${callee}(${inner})(${source})` : js`${callee}(${source}, ${inner})`,
    )
    const source = isCurried ? output.name('source') : undefined
    const variables = assignment.keys.filter((key) => typeof key === 'object')
    const first = source ? nodeFor(source) : (at.node.arguments[0] as t.Expression)
    const call = t.callExpression(nodeFor(name), [first, ...variables, assignment.value])
    output.replace(
      at,
      source ? output.call('curried', t.arrowFunctionExpression([nodeFor(source)], call)) : call,
    )
  }
}
