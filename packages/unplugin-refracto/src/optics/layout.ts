// How the compiler lays steps out: flat, down through the data and back up, as one would by hand.
//
// Data that is not plain breaks out, and the library starts afresh. That is sound only while no callback has run. So the
// steps after a callback, or in a loop, are a *stretch* with a function of its own, which the library can start at.

import {
  block,
  type Code,
  commas,
  emitterOf,
  type Helper,
  ifThen,
  js,
  literal,
  NamesApart,
  NOTHING,
  type Position,
  statements,
  type Write,
} from '@refracto/codegen'
import { MANY, OPERATIONS, type TemplateStep } from '@refracto/core'
import type { Site } from './site.js'

/** The steps that one function runs. */
interface Stretch {
  readonly site: Site
  readonly Layout: typeof Flat
  readonly scope: NamesApart
  /** The variable with its first step's source. It is that source until the last step has been taken. */
  readonly root: Code
  /** The statement that says that there is no focus, or no change. */
  readonly nothing: Code
  readonly isOutermost: boolean
  breaksOut: boolean
}

const isLoop = (step: TemplateStep): boolean => !!(step.traits & MANY)

/** An emitter's `old` is here also the variable that the later steps work on. */
class PartNames extends NamesApart {
  override name(label: string): Code {
    return super.name(label === 'old' ? 'part' : label)
  }
}

export class Flat implements Position {
  constructor(
    private readonly stretch: Stretch,
    private readonly index: number,
    readonly value: Code,
  ) {}

  protected get site(): Site {
    return this.stretch.site
  }

  get scope(): NamesApart {
    return this.stretch.scope
  }

  get step(): TemplateStep {
    return this.site.steps[this.index] as TemplateStep
  }

  get reads(): boolean {
    return OPERATIONS[this.site.operation].reads
  }

  emit(): Code {
    return emitterOf(this.step)?.(this) as Code
  }

  helper(name: Helper): Code {
    return this.site.output.import(name === 'isArray' ? 'isPlainArray' : name)
  }

  parameter(): Code {
    return this.site.parameterOf(this.step)
  }

  keyOf(key: PropertyKey): Code {
    return literal(key as string)
  }

  isPlain(): Code {
    return js`${this.site.output.import('isPlain')}(${this.value})`
  }

  private breakOutIf(test: Code): Code {
    this.stretch.breaksOut = true
    return js`if (${test}) break plain`
  }

  inLineIf(test: Code, ...body: readonly Code[]): Code {
    return statements(this.breakOutIf(js`!(${test})`), ...body)
  }

  /**
   * Once any field has been read, the optimiser knows the object's shape, and `isPlain` costs nothing. `constructor` runs
   * no getter of the user's. After `?.` V8 forgets the shape, and a write takes twice as long.
   */
  inLineIfPlain(old: Code, member: Code, body: Code): Code {
    return statements(
      this.breakOutIf(js`!${this.value} || !${this.value}.constructor || !${this.isPlain()}`),
      js`let ${old} = ${member}`,
      body,
    )
  }

  onlyIf(test: Code, ...body: readonly Code[]): Code {
    return statements(js`if (!(${test})) ${this.stretch.nothing}`, ...body)
  }

  read(old: Code, isReadable: Code, member: Code): Code {
    // Any step but a guard breaks out by itself, if it is given `undefined`.
    const isLast = (this.site.steps[this.index + 1]?.form ?? 'guard') === 'guard'
    const confirm = isLast ? this.breakOutIf(js`${old} === undefined && !${this.isPlain()}`) : NOTHING
    return this.inLineIf(isReadable, js`let ${old} = ${member}`, confirm)
  }

  stay(): Code {
    const { value } = this
    return this.descend(value, (part) => (part === value ? NOTHING : js`${value} = ${part}`))
  }

  descend(old: Code, write?: Write): Code {
    const { site, stretch, step } = this
    const next = site.steps[this.index + 1]
    // A fallback that is supplied is a change, even if the later steps make none.
    const startsStretch = /^(each|find|when)$/.test(step.name) || (!this.reads && next?.onMissing === 'build')
    if (next && !startsStretch) {
      const rest = new stretch.Layout(stretch, this.index + 1, old).emit()
      return this.reads || !write ? rest : statements(rest, write(old))
    }
    const call = next && callOfStretch(site, this.index + 1, old)
    if (this.reads || !write) return this.found(old, call)
    if (!call && site.operation === 'remove') return write(site.output.import('MISS'))
    const [compute, part] = this.newPart(old, call)
    const isSame = this.isUnchanged(part, old)
    if (isLoop(step)) return statements(compute, ifThen(js`!${isSame}`, write(part)))
    return statements(compute, js`if (${isSame}) ${stretch.nothing}`, write(part))
  }

  protected isUnchanged(part: Code, old: Code): Code {
    return js`${this.site.output.import('isSame')}(${part}, ${old})`
  }

  /** A read's statements for a focus, or for what the `call` of a later stretch finds. */
  private found(focus: Code, call: Code | undefined): Code {
    const { method, argument, output } = this.site
    if (method === 'collect')
      return call ?? js`${argument as Code}.values[${argument as Code}.size++] = ${focus}`
    const answer = (value: Code): Code =>
      js`return ${method === 'matches' && this.stretch.isOutermost ? js`true` : value}`
    if (!call) return answer(focus)
    const first = this.scope.name('first')
    return statements(
      js`const ${first} = ${call}`,
      js`if (${first} !== ${output.import('MISS')}) ${answer(first)}`,
    )
  }

  /** Statements that work out a part's new value, and the variable that then has it. */
  protected newPart(old: Code, call: Code | undefined): [compute: Code, part: Code] {
    const { operation, mayBlame, output, source } = this.site
    const argument = this.site.argument as Code
    if (!call && operation === 'set') return [NOTHING, argument]
    const next = this.scope.name('next')
    if (call || !mayBlame) return [js`const ${next} = ${call ?? js`${argument}(${old})`}`, next]
    const error = this.scope.name('error')
    const attempt = block(js`try`, js`${next} = ${argument}(${old})`)
    const rethrow = js`throw ${output.import('located')}(${commas([error, this.site.optic(), source, argument])})`
    return [statements(js`let ${next}`, block(js`${attempt} catch (${error})`, rethrow)), next]
  }

  loop(list: Code, loop: Code): Code {
    const { method, argument } = this.site
    const { isOutermost, root, nothing } = this.stretch
    return statements(
      // Making room for the foci beforehand is twice as fast as growing their list.
      method === 'collect' && isOutermost ? js`${argument as Code}.values.length = ${list}.length` : NOTHING,
      loop,
      !this.reads && this.value !== root ? js`if (${this.value} === ${list}) ${nothing}` : NOTHING,
    )
  }

  takeCopy(copy: Code = this.site.output.copyOf(this.value), isOriginal?: Code): Code {
    return js`${isOriginal ? js`if (${isOriginal}) ` : NOTHING}${this.value} = ${copy}`
  }

  copyOfList(): Code {
    return js`${this.site.output.import('copyOf')}(${this.value})`
  }

  put(key: Code, part: Code): Code {
    return js`${this.value}[${key}] = ${part}`
  }

  releaseValue(): Code {
    return NOTHING
  }

  releaseParts(): Code {
    return NOTHING
  }
}

/** What a stretch gives once it has taken all its steps. */
function endOf({ site: { method, argument }, isOutermost, nothing }: Stretch): Code {
  if (method !== 'collect' || !isOutermost || !argument) return nothing
  return statements(js`${argument}.values.length = ${argument}.size`, js`return ${argument}.values`)
}

/** The body of a stretch's function. `library` gives what it does with data that is not plain. */
function bodyOf(stretch: Stretch, start: number, head: readonly Code[], library: () => Code): Code {
  const steps = new stretch.Layout(stretch, start, stretch.root).emit()
  const body = statements(...head, steps, /(^|\n)return .*$/.test(String(steps)) ? NOTHING : endOf(stretch))
  return stretch.breaksOut ? statements(block(js`plain:`, body), js`return ${library()}`) : body
}

/** Declares the function for the steps from `start` on, and gives its call on `part`. */
function callOfStretch(site: Site, start: number, part: Code): Code {
  const { output, operation, argument, source } = site
  const scope = new PartNames(site.takenNames)
  const root = scope.name('part')
  const nothing =
    operation === 'collect' ? js`return` : js`return ${operation === 'first' ? output.import('MISS') : root}`
  const library = (): Code =>
    js`${output.import('resume')}(${commas([site.optic(), literal(operation), js`${start}`, root, source, ...(argument ? [argument] : [])])})`
  const name = output.name(`${site.label}Inside`)
  const shared = operation === 'collect' ? [...site.parameters, argument as Code] : site.parameters
  const stretch = { site, Layout: Flat, scope, root, nothing, isOutermost: false, breaksOut: false }
  output.declare(name, [root, ...shared], bodyOf(stretch, start, [], library))
  return js`${name}(${commas([part, ...shared])})`
}

/** The body of the function that stands for the whole call. It leaves all to `library` if any of `objections` holds. */
export function bodyOfSite(
  site: Site,
  objections: readonly Code[],
  library: () => Code,
  Layout: typeof Flat = Flat,
): Code {
  const { method, argument, source } = site
  const scope = new PartNames(site.takenNames)
  const first = site.steps[0] as TemplateStep
  // These assign to their variable early, and errors need the source as it was.
  const root = first.form === 'guard' || isLoop(first) || site.finish ? scope.name('part') : source
  const answers = { get: js`undefined`, preview: js`undefined`, matches: js`false`, collect: js`[]` }
  const nothing = js`return ${OPERATIONS[site.operation].reads ? answers[method as keyof typeof answers] : (site.finish?.(root) ?? root)}`
  const head = [
    ...(site.preamble ?? []),
    ...objections.map((objection) => js`if (${objection}) break plain`),
    method === 'collect' ? js`const ${argument as Code} = { values: [], size: 0 }` : NOTHING,
    root === source ? NOTHING : js`let ${root} = ${source}`,
  ]
  return bodyOf(
    { site, Layout, scope, root, nothing, isOutermost: true, breaksOut: objections.length > 0 },
    0,
    head,
    library,
  )
}
