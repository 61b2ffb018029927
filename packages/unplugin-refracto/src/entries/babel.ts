import type * as Babel from '@babel/core'
import type { Expression } from '@babel/types'
import { type Code, js } from '@refracto/codegen'
import { compile } from '../compile.js'
import { filesChosenBy } from '../files.js'
import type { Options } from '../options.js'
import type { Argument, Output, Replacement, Wrap } from '../output.js'

/**
 * Compiles refracto's optics and recipes, in Babel, and so in Metro and Jest.
 *
 * @example
 * plugins: [['unplugin-refracto/babel', { report: console.log }]]
 */
export default function refracto(babel: unknown, options?: Options): { name: string; visitor: object } {
  if (!(babel as Partial<typeof Babel> | undefined)?.template)
    throw new TypeError(
      "unplugin-refracto: Babel calls this itself. Write plugins: [['unplugin-refracto/babel', options]].",
    )
  // Babel passes itself, and its users need not have its types.
  return pluginFor(babel as typeof Babel, options ?? {})
}

function pluginFor({ template, types }: typeof Babel, options: Options): Babel.PluginObj & { name: string } {
  const isChosen = filesChosenBy(options)
  const statementsIn = (code: Code): Babel.types.Statement[] => template.statements.ast(String(code))
  const expressionIn = (code: Code): Expression => template.expression.ast(String(code))

  function nodeFor(argument: Argument): Expression {
    if ('code' in argument) return expressionIn(argument.code)
    const { node, parameters } = argument
    return parameters ? Object.assign(expressionIn(js`(${parameters}) => 0`), { body: node }) : node
  }

  /** The node changes in place, so that a call around it, which holds it, sees the change. */
  function replace({ call, callee, given, later }: Replacement): void {
    const compiled = types.callExpression(expressionIn(callee), given.map(nodeFor))
    compiled.loc = call.loc ?? null
    const wrapped =
      later && (expressionIn(js`${later.wrapper}((${later.parameters}) => 0)`) as Babel.types.CallExpression)
    if (wrapped) Object.assign(wrapped.arguments[0] as object, { body: compiled })
    const { callee: newCallee, arguments: newArguments } = wrapped ?? compiled
    Object.assign(call, {
      callee: newCallee,
      arguments: newArguments,
      typeParameters: null,
      typeArguments: null,
    })
  }

  function wrap({ node, before, after }: Wrap): void {
    const wrapped = template.expression(`${before}%%inner%%${after}`)({ inner: { ...node } })
    for (const key of Object.keys(node)) Reflect.deleteProperty(node, key)
    Object.assign(node, wrapped)
  }

  /** An expression that was copied into new code may throw there, so it takes the place of its origin in source maps. */
  function declarationsOf({ declarations, origins }: Output): Babel.types.Statement[] {
    const all = statementsIn(declarations)
    types.traverseFast(types.blockStatement(all), (node) => {
      const target = node.type === 'AssignmentExpression' && node.left
      const loc = target && target.type === 'Identifier' && origins.get(target.name)?.loc
      if (loc) types.traverseFast(node, (each) => void (each.loc = loc))
    })
    return all
  }

  return {
    name: 'refracto',
    visitor: {
      // Before any preset has lowered the syntax, or taken the imports away.
      Program(program, { filename }) {
        const compilation =
          (!filename || isChosen(filename)) && compile(program, filename ?? '', options.report)
        if (!compilation) return
        const { output, after } = compilation
        const declarations = declarationsOf(output)
        output.replacements.forEach(replace)
        output.wraps.forEach(wrap)
        const imports = statementsIn(output.importLine)
        // Metro knows an `import` by its `loc`. It would resolve one that has none as a `require`, to another copy.
        for (const statement of imports)
          types.traverseFast(statement, (node) => void (node.loc = after?.loc ?? null))
        program
          .get('body')
          .find(({ node }) => node === after)
          ?.insertAfter(imports)
        program.pushContainer('body', declarations)
        program.scope.crawl()
      },
    },
  }
}
