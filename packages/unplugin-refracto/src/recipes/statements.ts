import type * as t from '@babel/types'
import { type Code, ifElse, ifThen, js } from '@refracto/codegen'
import { isMember, nameOfMember, refuse, refuseSyntax, unwrap } from '../syntax.js'
import type { Expressions } from './expressions.js'
import type { Frame } from './frame.js'
import { Writes } from './writes.js'

/** Writes a recipe's statements into its frame. */
export class Statements {
  private readonly writes: Writes

  constructor(
    private readonly frame: Frame,
    private readonly expressions: Expressions,
    /** Whether what the recipe returns replaces the state. */
    private readonly heedsResult: boolean,
  ) {
    this.writes = new Writes(frame, expressions)
  }

  /** Ends the recipe. Freezing is an effect, so it waits until the library can no longer be asked. */
  finish(): void {
    const { frame } = this
    frame.add(frame.isImmer ? js`break done` : js`return ${frame.state}`)
  }

  private effect(given: t.Node): void {
    const node = unwrap(given)
    if (node.type === 'SequenceExpression') node.expressions.forEach((each) => this.effect(each))
    else if (node.type === 'AssignmentExpression') this.writes.assign(node.left, node.operator, node.right)
    else if (node.type === 'UpdateExpression') this.writes.assign(node.argument, node.operator)
    else if (node.type === 'UnaryExpression' && node.operator === 'void') this.effect(node.argument)
    else if (node.type === 'UnaryExpression' && node.operator === 'delete') this.writes.delete(node.argument)
    else if (node.type === 'CallExpression') this.call(node)
    else refuseSyntax(node)
    this.frame.forgetParts()
  }

  private call(node: t.CallExpression): void {
    const callee = unwrap(node.callee)
    const name = nameOfMember(callee)
    if (name !== 'push' || !isMember(callee))
      refuse(`the recipe calls ${name ? `\`${name}\`` : 'a function'}, and only \`push\` compiles`)
    this.writes.push(callee.object, node.arguments)
  }

  /** What a recipe returns, or what its arrow gives. */
  result(given: t.Node | null | undefined): void {
    const node = given && unwrap(given)
    const isVoid = node?.type === 'UnaryExpression' && node.operator === 'void'
    if (node && this.heedsResult && !isVoid)
      refuse('the recipe returns a value, which `produce` takes for the new state')
    if (node) this.effect(node)
    this.finish()
  }

  private branch(node: t.IfStatement): void {
    const { frame } = this
    const test = this.expressions.evaluate(node.test, true)
    frame.forgetParts()
    const before = frame.written
    const then = frame.apart(() => this.statement(node.consequent))
    const afterThen = frame.written
    frame.written = before
    const { alternate } = node
    const otherwise: Code | undefined = alternate ? frame.apart(() => this.statement(alternate)) : undefined
    frame.written = [...new Set([...afterThen, ...frame.written])]
    frame.add(otherwise ? ifElse(test, then, otherwise) : ifThen(test, then))
  }

  private constant({ id, init }: t.VariableDeclarator): void {
    this.expressions.reads.declare(id, this.expressions.localFor(init as t.Node))
    this.frame.forgetParts()
  }

  statement(node: t.Statement): void {
    if (node.type === 'BlockStatement') node.body.forEach((each) => this.statement(each))
    else if (node.type === 'ExpressionStatement') this.effect(node.expression)
    else if (node.type === 'IfStatement') this.branch(node)
    else if (node.type === 'ReturnStatement') this.result(node.argument)
    else if (node.type === 'VariableDeclaration' && node.kind === 'const')
      node.declarations.forEach((each) => this.constant(each))
    else if (node.type === 'VariableDeclaration')
      refuse(`the recipe declares a variable with \`${node.kind}\``)
    else if (node.type !== 'EmptyStatement') refuseSyntax(node)
  }
}
