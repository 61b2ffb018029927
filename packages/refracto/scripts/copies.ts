// Writes out each call of core's `copiesOf` as a list, in which every copy has a text of its own.

import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Plugin } from 'rollup'
import ts from 'typescript-5'

const parse = (text: string): ts.SourceFile =>
  ts.createSourceFile('file.js', text, ts.ScriptTarget.Latest, true)

const importsIn = (file: ts.SourceFile): ts.ImportDeclaration[] =>
  file.statements.filter(ts.isImportDeclaration)

/** The arrow function that a file imports under a name. */
function imported(
  name: string,
  file: ts.SourceFile,
  read: (specifier: string) => string,
): ts.Node | undefined {
  const from = importsIn(file).find(({ importClause }) =>
    importClause?.getText().match(/\w+/g)?.includes(name),
  )
  const statements = from ? parse(read(from.moduleSpecifier.getText().slice(1, -1))).statements : []
  return statements
    .flatMap((statement) => (ts.isVariableStatement(statement) ? statement.declarationList.declarations : []))
    .find((declaration) => declaration.name.getText() === name)?.initializer
}

/** Each function brings the imports of its file along. `read` gives that file's text. */
export function repeatCopies(text: string, read: (specifier: string) => string): string {
  const file = parse(text)
  const printer = ts.createPrinter({ removeComments: true })
  const imports = new Set<string>()
  let result = text
  // Last first, so that the positions of the earlier calls still hold.
  function visit(node: ts.Node): void {
    if (!ts.isCallExpression(node) || node.expression.getText() !== 'copiesOf') {
      node.getChildren().toReversed().forEach(visit)
      return
    }
    const [count, given] = node.arguments
    const original = given && ts.isIdentifier(given) && imported(given.text, file, read)
    if (!count || !ts.isNumericLiteral(count) || !original || !ts.isArrowFunction(original))
      throw new Error(
        `copiesOf needs a number, and the name of an arrow function that is imported: ${node.getText()}`,
      )
    const home = original.getSourceFile()
    for (const statement of importsIn(home)) imports.add(`${statement.getText()}\n`)
    const copy = `${printer.printNode(ts.EmitHint.Expression, original, home)},\n`
    result = `${result.slice(0, node.getFullStart())} [\n${copy.repeat(Number(count.text))}]${result.slice(node.end)}`
  }
  visit(file)
  for (const statement of importsIn(file)) imports.delete(`${statement.getText()}\n`)
  return [...imports, result].join('')
}

export const repeatingCopies: Plugin = {
  name: 'repeating-copies',
  transform: {
    filter: { code: 'copiesOf(' },
    handler: (text, file) =>
      repeatCopies(text, (specifier) => readFileSync(join(dirname(file), specifier), 'utf8')),
  },
}
