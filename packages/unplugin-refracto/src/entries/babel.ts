import type * as Babel from '@babel/core'
import { compile, mentionFor, placeOfImport } from '../compile.js'
import { filesChosenBy } from '../files.js'
import type { Options } from '../options.js'
import type { Declaration, Replacement } from '../output.js'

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
  const mention = mentionFor(options)

  /** The node changes in place, so that a replacement which holds it sees the change. */
  function replace({ path: { node }, built }: Replacement): void {
    const { loc, start, end, leadingComments, trailingComments } = node
    for (const key of Object.keys(node)) Reflect.deleteProperty(node, key)
    Object.assign(node, built, { loc, start, end, leadingComments, trailingComments })
  }

  /** What may throw takes the place of its call in source maps. Coverage counts nothing else that has no place. */
  function statementFor({ code, origin }: Declaration): Babel.types.Statement {
    const statement = template.statement.ast(String(code), { preserveComments: true })
    types.traverseFast(statement, (node) => {
      if (/^(CallExpression|MemberExpression|Identifier)$/.test(node.type)) node.loc = origin?.loc ?? null
    })
    return statement
  }

  return {
    name: 'refracto',
    visitor: {
      // Before any preset has lowered the syntax, or taken the imports away.
      Program(program, { filename, file }) {
        const isWanted = (!filename || isChosen(filename)) && (!file.code || mention.test(file.code))
        const output = isWanted && compile(program, filename ?? '', options)
        if (!output) return
        output.replacements.forEach(replace)
        const { anchor, isAfter } = placeOfImport(program.node)
        const line = template.statements.ast(String(output.importLine))
        // Metro knows an `import` by its `loc`. It would resolve one that has none as a `require`, to another copy.
        types.traverseFast(line[0], (node) => void (node.loc = anchor.loc ?? null))
        const beside = program.get('body').find(({ node }) => node === anchor)
        beside?.[isAfter ? 'insertAfter' : 'insertBefore'](line)
        program.pushContainer('body', output.declarations.map(statementFor))
        program.scope.crawl()
      },
    },
  }
}
