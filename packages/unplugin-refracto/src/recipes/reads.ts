// What a recipe reads from its draft. That must be a primitive, or only be tested, since a draft is not the object that it stands for.

import type { Binding } from '@babel/traverse'
import type * as t from '@babel/types'
import { block, type Code, ifThen, js } from '@refracto/codegen'
import { not } from '../phrases.js'
import { isMember, type Member, nameOfMember, refuse, refuseSyntax, unwrap } from '../syntax.js'
import type { Effects } from './effects.js'
import type { Frame, Local } from './frame.js'
import { type Key, keysFromRoot, mayHold, type Place } from './places.js'

/** What writes keys and tests, which may be any expression. */
interface Values {
  evaluate(node: t.Node): Code
  valueOf(node: t.Node, isTested: boolean): Code
}

export class Reads {
  constructor(
    private readonly frame: Frame,
    private readonly effects: Effects,
    private readonly bindings: ReadonlyMap<t.Node, Binding | undefined>,
    private readonly values: Values,
  ) {}

  localOf(node: t.Node): Local | undefined {
    const binding = this.bindings.get(node)
    return binding && this.frame.locals.get(binding)
  }

  declare(name: t.Node | undefined, local: Local): void {
    const binding = name?.type === 'Identifier' && this.bindings.get(name)
    if (!binding) refuse('the recipe destructures, or has a default value')
    this.frame.locals.set(binding, local)
  }

  /** Whether it leads into the draft. */
  isPlace(given: t.Node): boolean {
    const node = unwrap(given)
    if (isMember(node)) return this.isPlace(node.object)
    return node.type === 'CallExpression' ? this.searchIn(node) === 'find' : !!this.localOf(node)?.place
  }

  searchIn(call: t.CallExpression): string | undefined {
    const callee = unwrap(call.callee)
    const name = nameOfMember(callee)
    return isMember(callee) && (name === 'find' || name === 'findIndex') && this.isPlace(callee.object)
      ? name
      : undefined
  }

  placeOf(given: t.Node): Place {
    const node = unwrap(given)
    if (node.type === 'CallExpression') return this.search(node).place
    if (isMember(node)) {
      const outer = this.placeOf(node.object)
      return { ...outer, keys: [...outer.keys, this.keyOf(node, outer)] }
    }
    const { place, since = [] } = this.localOf(node) as Local & { place: Place }
    const isLeft =
      !place.from &&
      this.frame.written.some(
        (each) => !each.isPush && !since.includes(each) && mayHold(each.keys, place.keys),
      )
    if (isLeft) refuse(`\`${(node as t.Identifier).name}\` is used after the recipe may have replaced it`)
    return place
  }

  private keyOf(node: Member, outer: Place): Key {
    const { frame } = this
    const name = nameOfMember(node)
    // An array takes such a name for an index.
    if (name !== undefined && !/^\d/.test(name)) return name
    if (node.property.type === 'PrivateName') refuseSyntax(node.property)
    // A key is evaluated only if the way to it is there.
    const container = frame.walk(outer).at(-1) as Code
    if (node.optional) frame.breakOutIf(not(container))
    return frame.held('key', this.values.evaluate(node.property))
  }

  /** `find` or `findIndex`, as a loop. An index that is not found is no slot, whatever is pushed later. */
  search(call: t.CallExpression): { place: Place; index: Code; element: Code } {
    const { frame } = this
    const test = call.arguments.length === 1 && call.arguments[0] && unwrap(call.arguments[0])
    if (
      !test ||
      test.type !== 'ArrowFunctionExpression' ||
      test.async ||
      test.params.length !== 1 ||
      test.body.type === 'BlockStatement'
    )
      refuse('the test of a search is not an arrow function of one parameter and one expression')
    const outer = this.placeOf((unwrap(call.callee) as Member).object)
    const list = frame.walk(outer).at(-1) as Code
    frame.breakOutIf(not(frame.call('isPlainArray', list)))
    const [index, at] = [frame.variable('index', js`-1`), frame.names.name('i')]
    const body = frame.apart(() => {
      const element = frame.variable('element', js`${list}[${at}]`)
      const from = { element, keys: [...keysFromRoot(outer), at] }
      this.declare(test.params[0], { value: element, place: { from, keys: [] } })
      const passes = this.effects.once(test.body, () => this.values.valueOf(test.body, true), true)
      frame.add(ifThen(passes, js`${index} = ${at}`, js`break`))
    })
    frame.add(block(js`for (let ${at} = 0; ${at} < ${list}.length; ${at}++)`, body))
    return {
      place: { ...outer, keys: [...outer.keys, index] },
      index,
      element: js`${index} < 0 ? undefined : ${list}[${index}]`,
    }
  }

  /** Reads a place into a variable. */
  read(node: t.Node): Local {
    const { frame } = this
    const found = node.type === 'CallExpression' ? this.search(node) : undefined
    const place = found?.place ?? this.placeOf(node)
    const value = found ? frame.variable('found', found.element) : this.fieldAt(place)
    return { value, place, since: frame.written }
  }

  private fieldAt(place: Place): Code {
    const [value, container] = this.frame.walk(place).toReversed()
    if (container) this.frame.guardAgainstHidden(container, keysFromRoot(place))
    return value as Code
  }

  valueAt(node: t.Node, isTested: boolean): Code {
    const { frame } = this
    const value = (this.localOf(node)?.value ?? this.read(node).value) as Code
    if (!isTested) frame.breakOutIf(frame.call('isObject', value))
    return value
  }
}
