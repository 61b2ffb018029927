// A recipe's writes, each as a copy of the way to it. That is what drafts come to, but for what is checked here.

import type * as t from '@babel/types'
import { type Code, commas, ifThen, js, NOTHING, operator, statements } from '@refracto/codegen'
import { not } from '../phrases.js'
import { isFresh, isMember, isPrimitive, literalIn, refuse, unwrap } from '../syntax.js'
import type { Expressions } from './expressions.js'
import { codeOf, type Frame, memberOf } from './frame.js'
import { type Key, mayHold, type Written } from './places.js'

/** Stands for the index of an element that is pushed. */
const ANY_INDEX: Key = js`0`

export class Writes {
  constructor(
    private readonly frame: Frame,
    private readonly expressions: Expressions,
  ) {}

  /** Notes a write, and gives the statement that goes with it. */
  private note(
    keys: readonly Key[],
    node: t.Node | undefined,
    value: Code | undefined,
    isPush = false,
  ): Code {
    const { frame } = this
    const kept = value && node && !isPrimitive(node) ? frame.names.name('assigned') : undefined
    const written: Written = { keys, isPush, isFresh: !!node && isFresh(node), value: kept }
    frame.written = [...frame.written, written]
    if (!kept || !value || !(frame.isImmer || frame.hasSeveralWrites)) return NOTHING
    frame.kept.push(kept)
    return js`${kept} = ${value}`
  }

  /** Walks to the container at `keys`. A recipe changes an object that it assigned in place, which a copy would not. */
  private open(keys: readonly Key[]): Code[] {
    const { frame } = this
    const parts = frame.walk({ keys })
    for (const earlier of frame.written.filter((each) => each.value && mayHold(each.keys, keys))) {
      if (!earlier.isFresh)
        frame.breakOutIf(js`${parts[earlier.keys.length] as Code} === ${earlier.value as Code}`)
      else if (earlier.keys.length < keys.length)
        refuse('the recipe may change what is inside an object that it assigned')
    }
    return parts
  }

  /** Writes that cancel out leave a draft unchanged, so one that may do that to another is left to the library. */
  private guardAgainstEarlier(keys: readonly Key[], value: Code): void {
    const { frame } = this
    if (frame.written.some((each) => each.keys.length > keys.length && mayHold(keys, each.keys)))
      refuse('the recipe may replace an object that it has changed')
    const overlapping = frame.written.filter((each) => mayHold(each.keys, keys))
    if (!overlapping.length) return
    frame.breakOutIf(frame.call('isSame', value, frame.originalAt(keys)))
    for (const { value: earlier, keys: at } of overlapping)
      if (earlier && at.length === keys.length) frame.breakOutIf(frame.call('isObject', earlier))
  }

  private copy(container: Code): Code {
    return js`${container} = ${this.frame.call(this.frame.isImmer ? 'copyAsImmer' : 'copyOf', container)}`
  }

  private put(container: Code, key: Key, part: Code): Code {
    const copy = typeof key === 'string' ? js`${container} = { ...${container} }` : this.copy(container)
    return statements(copy, js`${memberOf(container, key)} = ${part}`)
  }

  /** Statements that put the innermost container, which has been copied, into a copy of each one around it. */
  private close(parts: readonly Code[], keys: readonly Key[]): Code {
    return statements(
      ...keys.map((key, depth) => this.put(parts[depth] as Code, key, parts[depth + 1] as Code)).toReversed(),
    )
  }

  private keysOf(node: t.Node): readonly Key[] {
    if (!this.expressions.reads.isPlace(node)) refuse('the recipe changes something other than its draft')
    return this.expressions.reads.placeOf(node).keys
  }

  private slotOf(node: t.Node): { keys: readonly Key[]; way: readonly Key[]; key: Key } {
    const keys = isMember(unwrap(node))
      ? this.keysOf(node)
      : refuse('the recipe assigns to a variable, or destructures')
    return { keys, way: keys.slice(0, -1), key: keys.at(-1) as Key }
  }

  private variableFor(node: t.Node): Code {
    return this.frame.held('value', this.expressions.evaluate(node))
  }

  /** `+=`, `++` and their kin. An object would have its `valueOf` called. */
  private calculate(value: Code, sign: string, right: t.Node | undefined): void {
    const { frame, expressions } = this
    frame.mayThrow = true
    frame.breakOutIf(frame.call('isObject', value))
    if (!right) return frame.add(js`${value}${operator(sign)}`)
    const isSafe = expressions.givesPrimitive(right)
    const given = isSafe ? expressions.evaluate(right) : this.variableFor(right)
    if (!isSafe) frame.breakOutIf(frame.call('isObject', given))
    return frame.add(js`${value} ${operator(sign)} ${given}`)
  }

  /** `??=`, `||=` and `&&=`, which may not evaluate their right side. */
  private choose(value: Code, sign: string, right: t.Node): void {
    const { frame } = this
    let given = NOTHING
    const before = frame.apart(() => (given = this.expressions.evaluate(right)))
    if (!String(before)) return frame.add(js`${value} ${operator(sign)} ${given}`)
    const isNullish = js`${value} === undefined || ${value} === null`
    const test = sign === '??=' ? isNullish : sign === '||=' ? not(value) : value
    return frame.add(ifThen(test, before, js`${value} = ${given}`))
  }

  /** `=`, `+=`, `??=`, `++` and their kin. */
  assign(target: t.Node, sign: string, right?: t.Node): void {
    const { frame } = this
    const { keys, way, key } = this.slotOf(target)
    if (key === 'length') refuse("the recipe may set an array's length")
    const parts = this.open(way)
    const container = parts.at(-1) as Code
    frame.require(container, key)
    frame.guardAgainstHidden(container, keys)
    const old = memberOf(container, key)
    const isArithmetic = !/^(\?\?|\|\||&&)?=$/.test(sign)
    const value = sign === '=' ? this.variableFor(right as t.Node) : frame.variable('value', old)
    if (isArithmetic) this.calculate(value, sign, right)
    else if (sign !== '=') this.choose(value, sign, right as t.Node)
    this.guardAgainstEarlier(keys, value)
    const change = statements(
      this.put(container, key, value),
      this.close(parts, way),
      this.note(keys, isArithmetic ? undefined : right, value),
    )
    // Assigning `undefined` to a field that is absent adds it.
    const mayAdd = !isArithmetic && right && literalIn(right) === undefined && !isFresh(right)
    const differs = not(frame.call('isSame', value, old))
    // To immer, the two zeros are one value.
    const isChanged = frame.isImmer ? js`${value} !== ${old} && ${differs}` : differs
    const isAdded = sign === '=' ? js`!(${codeOf(key)} in ${container})` : undefined
    if (mayAdd && !isAdded) frame.breakOutIf(js`${value} === undefined`)
    frame.add(ifThen(mayAdd && isAdded ? js`${isChanged} || ${isAdded}` : isChanged, change))
  }

  delete(target: t.Node): void {
    const { frame } = this
    if (unwrap(target).type !== 'MemberExpression') refuse('the recipe deletes something other than a field')
    const { keys, way, key } = this.slotOf(target)
    const parts = this.open(way)
    const container = parts.at(-1) as Code
    frame.require(container, key)
    frame.guardAgainstHidden(container, keys)
    if (typeof key !== 'string') frame.breakOutIf(not(frame.call('isPlain', container)))
    this.guardAgainstEarlier(keys, js`undefined`)
    this.note(keys, undefined, undefined)
    const remove = js`${container} = ${frame.call('without', container, codeOf(key))}`
    frame.add(ifThen(js`${codeOf(key)} in ${container}`, remove, this.close(parts, way)))
  }

  push(list: t.Node, nodes: readonly t.Node[]): void {
    const { frame } = this
    const way = this.keysOf(list)
    if (!nodes.length) refuse('the recipe pushes nothing')
    const parts = this.open(way)
    const container = parts.at(-1) as Code
    frame.breakOutIf(not(frame.call('isPlainArray', container)))
    const values = nodes.map((node) => frame.variable('value', this.expressions.evaluate(node)))
    frame.add(
      this.copy(container),
      js`${container}.push(${commas(values)})`,
      this.close(parts, way),
      ...nodes.map((node, index) => this.note([...way, ANY_INDEX], node, values[index], true)),
    )
  }
}
