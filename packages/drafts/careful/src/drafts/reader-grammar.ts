// A grammar of the methods that only read. They have local variables, branches and loops, and call built-in readers
// and their own class's members. What is not written here is not allowed.

import { isName, LITERAL, type Token, tokensOf } from './tokens.js'

const words = (text: string): Set<string> => new Set(text.split(' '))

const PREFIXES = /* @__PURE__ */ words('! - + ~ typeof void')
const INFIXES = /* @__PURE__ */ words(
  '+ - * / % ** < > <= >= == != === !== && || ?? & | ^ << >> >>> in instanceof',
)
const RESERVED = /* @__PURE__ */ words('delete await async function class import with eval arguments')
const FUNCTIONS = /* @__PURE__ */ words(
  'String Number Boolean BigInt parseInt parseFloat isNaN isFinite encodeURIComponent',
)
const CLASSES = /* @__PURE__ */ words('Array Map Set Date RegExp URL Error TypeError RangeError')

/** These call their first argument, which must be written on the spot, where it can be read. */
const CALLING = /^(every|filter|find(Last)?(Index)?|flatMap|forEach|map|reduce(Right)?|some|toSorted)$/
/** These would call their second, if it were a function. */
const MAY_CALL = /^(from|stringify|parse)$/
const READING =
  /^(at|concat|entries|flat|get|has|includes|(lastI|i)ndexOf|join|keys|slice|values|valueOf|with|to(Reversed|Spliced|JSON|Fixed|Precision|Exponential|(Locale)?(Upper|Lower)Case|(ISO|UTC|(Locale)?(Date|Time)?)String)|get(UTC)?(FullYear|Month|Date|Day|Hours|Minutes|Seconds|Milliseconds)|getTime(zoneOffset)?|charAt|charCodeAt|codePointAt|(starts|ends)With|localeCompare|normalize|pad(Start|End)|repeat|(match|replace)(All)?|search|split|substring|trim(Start|End)?|is(Array|Integer|Finite|NaN|SafeInteger)|hasOwn|is|fromEntries|now)$/
/** These change their object, which must be one that the method has just made. */
const CHANGING = /^(add|delete|fill|pop|push|reverse|set|shift|sort|splice|unshift)$/
const MAKING = /^(concat|filter|flat|flatMap|from|map|slice|split)$/

/** What is known of an expression. A `variable` is local, and `made` is an object that nothing else holds. */
type Known = 'variable' | 'made' | 'self' | 'math' | 'literal' | undefined

class Unrecognised extends Error {}

/** What a method uses of its class. */
export interface Reading {
  readonly names: ReadonlySet<string>
  readonly needsPrivateFields: boolean
}

class Reader implements Reading {
  readonly names = new Set<string>()
  needsPrivateFields = false
  private at = 0
  /** The local variables, each with whether it is a constant that holds what the method made. */
  private locals = new Map<string, boolean>()

  constructor(
    private readonly tokens: Token[],
    private readonly isMember: (name: string) => boolean,
  ) {}

  private peek(ahead = 0): string {
    return this.tokens[this.at + ahead]?.text ?? ''
  }

  private next(): string {
    return this.tokens[this.at++]?.text ?? this.need(false)
  }

  private take(...texts: string[]): boolean {
    return texts.includes(this.peek()) && !!this.next()
  }

  private need(isSo: unknown): '' {
    if (!isSo) throw new Unrecognised()
    return ''
  }

  private list(end: string, item: (index: number) => unknown): undefined {
    for (let index = 0; !this.take(end); index++) {
      if (this.peek() !== ',') item(index)
      this.need(this.take(',') || this.peek() === end)
    }
  }

  private scoped(read: () => unknown): void {
    const outer = this.locals
    this.locals = new Map(outer)
    read()
    this.locals = outer
  }

  /** From a function's parameters to its end. */
  function(): void {
    this.scoped(() => {
      if (this.take('(')) this.list(')', () => this.binding())
      else this.locals.set(this.next(), false)
      if (this.take('=>') && this.peek() !== '{') this.value()
      else this.statement()
    })
  }

  /** Passes over a method's name, and reads it to the end of the text. */
  method(): void {
    while (this.peek() !== '(' && this.peek(1) !== '=>') if (this.next() === '[') while (this.next() !== ']');
    this.function()
    this.need(this.at === this.tokens.length)
  }

  private binding(isConstant = false): void {
    this.take('...')
    const name = this.next()
    if (name === '[') this.list(']', () => this.binding())
    else if (name === '{') this.list('}', () => this.key() || this.binding())
    else this.need(isName(name) && this.locals.set(name, false))
    if (this.take('=') && this.value() === 'made' && isConstant && isName(name)) this.locals.set(name, true)
  }

  /** Passes over a field's key and its colon, if it has them. A field may be a getter of the class. */
  private key(): undefined {
    this.names.add(this.peek())
    if (this.take('[')) {
      this.expressionBefore(']')
      this.need(this.take(':'))
    } else if (this.peek(1) === ':') this.at += 2
  }

  private declaration(): boolean {
    const isConstant = this.peek() === 'const'
    if (!this.take('const', 'let', 'var')) return false
    do this.binding(isConstant)
    while (this.take(','))
    return true
  }

  private statement(): void {
    if (this.take('{'))
      this.scoped(() => {
        while (!this.take('}')) this.statement()
      })
    else if (this.take('if', 'while', 'switch')) {
      this.need(this.take('('))
      this.expressionBefore(')')
      this.statement()
    } else if (this.take('for')) this.scoped(() => this.loop())
    else if (this.take('catch')) {
      if (this.peek() === '(') this.function()
    } else if (this.take('case')) this.expressionBefore(':')
    else if (this.take('default')) this.need(this.take(':'))
    else if (this.take('return', 'throw')) {
      if (!this.tokens[this.at]?.startsLine && !';}'.includes(this.peek())) this.expression()
    } else if (!this.take(';', 'else', 'do', 'try', 'finally', 'break', 'continue') && !this.declaration())
      this.expression()
  }

  private loop(): void {
    this.need(this.take('('))
    // Any other target would be assigned at each turn.
    if (this.declaration() && this.take('of', 'in')) this.expression()
    else {
      if (this.peek(1) === '=') this.expression()
      for (const end of ';)') {
        this.need(this.take(';'))
        if (this.peek() !== end) this.expression()
      }
    }
    this.need(this.take(')'))
    this.statement()
  }

  private expressionBefore(end: string): undefined {
    this.expression()
    this.need(this.take(end))
  }

  private expression(): Known {
    let known = this.value()
    while (this.take(',')) known = this.value()
    return known
  }

  private get isAtArrow(): boolean {
    let ahead = 0
    for (let depth = +(this.peek() === '('); depth && this.peek(++ahead);)
      depth += +(this.peek(ahead) === '(') - +(this.peek(ahead) === ')')
    return this.peek(ahead + 1) === '=>'
  }

  /** Only a local variable, or a field of what the method made, is ever assigned. */
  private value(): Known {
    if (this.take('yield')) this.take('*')
    if (this.isAtArrow) return (this.function(), 'literal')
    let known = this.operand()
    if (/^([^=!<>]*|<<|>>>?)=$/.test(this.peek())) {
      this.need(known === 'variable' && this.next())
      return void this.value()
    }
    while (INFIXES.has(this.peek()) && this.next()) known = void this.operand()
    if (!this.take('?')) return known
    this.value()
    this.need(this.take(':'))
    return void this.value()
  }

  private operand(): Known {
    if (PREFIXES.has(this.peek()) && this.next()) return void this.operand()
    if (this.take('++', '--')) return void this.need(this.operand() === 'variable')
    let known = this.primary()
    for (;;) {
      const isOptional = this.take('?.')
      if (this.take('[')) {
        this.expressionBefore(']')
        // It could be any getter of the class.
        this.need(known !== 'self')
        known = known === 'made' ? 'variable' : undefined
      } else if (isOptional || this.take('.')) known = this.member(this.next(), known)
      else break
    }
    if (!this.tokens[this.at]?.startsLine && this.take('++', '--'))
      return void this.need(known === 'variable')
    // That would be a call, of what has no name.
    this.need(this.peek() !== '(' && this.peek() !== '`')
    return known
  }

  private member(name: string, owner: Known): Known {
    this.need(isName(name))
    this.names.add(name)
    this.needsPrivateFields ||= name.startsWith('#')
    if (!this.take('(')) return owner === 'made' ? 'variable' : undefined
    const isOwn = owner === 'self' && this.isMember(name)
    const isChange = owner === 'made' && CHANGING.test(name)
    const isPure = owner === 'math' || (owner === 'literal' && /^(test|exec)$/.test(name))
    this.need(isOwn || isChange || isPure || [CALLING, MAY_CALL, READING].some((names) => names.test(name)))
    const called = CALLING.test(name) || name === 'sort' ? 0 : MAY_CALL.test(name) ? 1 : -1
    this.list(')', (index) => {
      const isPlain = this.peek() === 'null' || (FUNCTIONS.has(this.peek()) && !this.locals.has(this.peek()))
      const isSpread = this.take('...')
      const known = this.value()
      this.need(index > called || (!isSpread && (index < called || known === 'literal' || isPlain)))
    })
    return !isOwn && (MAKING.test(name) || /^(sort|reverse)$/.test(name)) ? 'made' : undefined
  }

  private primary(): Known {
    const item = (): unknown => (this.take('...'), this.value())
    const text = this.next()
    if (text === '(') return this.expressionBefore(')')
    if (text === LITERAL) return 'literal'
    if (text === '[') return (this.list(']', item), 'made')
    if (text === '{') return (this.list('}', () => this.key() || item()), 'made')
    if (text === '`') {
      while (this.take('${')) this.expressionBefore('}')
      return (this.need(this.take('`')), 'literal')
    }
    this.need(isName(text) && !RESERVED.has(text))
    if (text === 'this' || text === 'super') return 'self'
    if (this.locals.has(text)) return this.locals.get(text) ? 'made' : 'variable'
    const callee = text === 'new' ? this.next() : text
    const isKnown =
      text === 'new' ? CLASSES.has(callee) || this.isMember(`new ${callee}`) : FUNCTIONS.has(callee)
    if (isKnown && !this.locals.has(callee) && this.take('('))
      return (this.list(')', item), text === 'new' ? 'made' : undefined)
    if (text !== 'new') return text === 'Math' ? 'math' : undefined
    // Any other constructor could change an object that it is given.
    this.need(this.take('('))
    return this.list(')', () => this.need(this.value() === 'literal'))
  }
}

/** What the method with this text uses, if it only reads. `isMember` knows the methods whose texts are read too. */
export function readingOf(text: string, isMember: (name: string) => boolean): Reading | undefined {
  const reader = new Reader(tokensOf(text), isMember)
  try {
    reader.method()
    return reader
  } catch (error) {
    if (error instanceof Unrecognised) return undefined
    throw error
  }
}
