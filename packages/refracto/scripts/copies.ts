import ts from 'typescript-5'

/** The count and the function of a call such as `copiesOf(8, () => {})`. */
function copiedBy(node: ts.Node): [count: number, original: ts.Expression] | undefined {
  if (!ts.isCallExpression(node) || node.expression.getText() !== 'copiesOf') return undefined
  const [count, original] = node.arguments
  if (count && original && ts.isNumericLiteral(count) && ts.isArrowFunction(original)) {
    return [Number(count.text), original]
  }
  throw new Error(`copiesOf needs a number and an arrow function, written in place: ${node.getText()}`)
}

/** Writes out each call of core's `copiesOf` as a list, in which every copy has a text of its own. */
export function repeatCopies(script: string): string {
  const file = ts.createSourceFile('script.js', script, ts.ScriptTarget.Latest, true)
  const printer = ts.createPrinter({ removeComments: true })
  let result = script
  // Last first, so that the positions of the earlier ones still hold.
  function visit(node: ts.Node): void {
    const copied = copiedBy(node)
    if (copied) {
      const [count, original] = copied
      const copy = `${printer.printNode(ts.EmitHint.Expression, original, file)},\n`
      result = `${result.slice(0, node.getFullStart())} [\n${copy.repeat(count)}]${result.slice(node.end)}`
    } else node.getChildren().toReversed().forEach(visit)
  }
  visit(file)
  return result
}
