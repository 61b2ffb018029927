// Redux Toolkit's recipes.

import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { constantNamed, fieldsOf, functionAt, functionsAt, valueOf } from '../../bindings.js'
import { exportIn } from '../../imports.js'
import { nameOfCallee, unwrap } from '../../syntax.js'

type Functions = NodePath<t.Function>[]

const named = (object: NodePath | undefined, names: RegExp): NodePath[] =>
  (object ? fieldsOf(object) : []).filter(([name]) => names.test(name ?? '')).map(([, value]) => value)

const ofThunk = (options: NodePath | undefined): Functions =>
  named(options, /^(pending|fulfilled|rejected|settled)$/).flatMap(functionsAt)

/** One case reducer: a function, `{ prepare, reducer }`, or the call of a creator. */
function ofCase(given: NodePath): Functions {
  const path = valueOf(given)
  const [name, second] = path.isCallExpression() ? [nameOfCallee(path.node), path.get('arguments')[1]] : []
  if (name === 'asyncThunk') return ofThunk(second)
  if (name === 'preparedReducer') return functionsAt(second)
  const functions = functionsAt(path)
  return functions.length ? functions : named(path, /^reducer$/).flatMap(functionsAt)
}

const ofCases = (cases: NodePath | undefined): Functions =>
  (cases ? fieldsOf(cases) : []).flatMap(([, value]) => ofCase(value))

/** An application may import a `createSlice` of its own making, from `buildCreateSlice`. */
function isCreateSlice({ node, scope }: NodePath<t.CallExpression>): boolean {
  const built = constantNamed(unwrap(node.callee), scope)
  if (built?.isCallExpression()) return nameOfCallee(built.node) === 'buildCreateSlice'
  return /^create\w*Slice$/.test(exportIn(node.callee, scope)?.name ?? '')
}

/** The recipes that a call is given. A builder or an API may come from any module, and is known by its methods' names. */
export function reducersIn(call: NodePath<t.CallExpression>): Functions {
  const given = call.get('arguments')
  if (isCreateSlice(call)) return named(given[0], /^(reducers|extraReducers)$/).flatMap(ofCases)
  if (exportIn(call.node.callee, call.scope)?.name === 'createReducer')
    return functionAt(given[1]) ? [] : ofCases(given[1])
  const name = nameOfCallee(call.node) ?? ''
  if (name === 'addAsyncThunk') return ofThunk(given[1])
  const takesRecipe = /^(add(Case|Matcher|DefaultCase)|update(Query|Cached)Data)$/.test(name)
  return takesRecipe ? functionsAt(given[name === 'updateQueryData' ? 2 : given.length - 1]) : []
}
