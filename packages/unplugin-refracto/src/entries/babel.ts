import type * as Babel from '@babel/core'
import type { Expression } from '@babel/types'
import { type Code, js } from '@refracto/codegen'
import { compile } from '../compile.js'
import { filesChosenBy } from '../files.js'
import type { Options } from '../options.js'
import type { Replacement } from '../output.js'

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

  /** The node changes in place, so that a call around it, which holds it, sees the change. */
  function replace({ call, callee, given, later }: Replacement): void {
    const compiled = types.callExpression(
      expressionIn(callee),
      given.map((argument) => ('node' in argument ? argument.node : expressionIn(argument.code))),
    )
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

  function capture(node: Expression, name: Code): void {
    const assignment = types.assignmentExpression('=', types.identifier(String(name)), { ...node })
    for (const key of Object.keys(node)) Reflect.deleteProperty(node, key)
    Object.assign(node, assignment)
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
        output.replacements.forEach(replace)
        output.captures.forEach((name, node) => capture(node, name))
        program
          .get('body')
          .find(({ node }) => node === after)
          ?.insertAfter(statementsIn(output.importLine))
        program.pushContainer('body', statementsIn(output.declarations))
        program.scope.crawl()
      },
    },
  }
}
