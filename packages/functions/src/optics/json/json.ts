import {
  type AnyRoute,
  type AnyOptic,
  type Custom,
  internal,
  type Mapper,
  type Optic,
  type PartsStep,
  stepError,
  type Trait,
  wholeOf,
} from '@refracto/core'
import { assertOptions, NamedStep } from '../named-step.js'
import { asText } from '../text.js'
import { laidOut } from './layout.js'
import { refuseDoubt, spell } from './moved.js'
import { parse, type Parsed } from './parse.js'
import { print, type Printed, type Refuse, roundedTextOf, textOf } from './print.js'
import { Rounded } from './rounded.js'

class JsonStep extends NamedStep implements PartsStep {
  readonly form = 'parts'
  readonly name = 'json'
  readonly callback = 'none'
  override readonly traits = 0
  readonly builds = Infinity

  constructor(private readonly keepsLayout: boolean) {
    super()
  }

  some(source: unknown, visit: (part: unknown) => boolean, optic: AnyOptic): boolean {
    const parsed = this.parse(source, optic)
    const rounded = this.roundedFoci(source as string, parsed, optic)
    return rounded ? this.refuseRounded(rounded, optic) : visit(parsed.value)
  }

  map(source: unknown, f: Mapper, optic: AnyOptic): unknown {
    const parsed = this.parse(source, optic, true)
    const refuse = this.refusal(optic)
    const rounded = this.roundedFoci(source as string, parsed, optic)
    const after = print(f(parsed.value), parsed, refuse)
    // A step cannot tell `set` from `modify`, but only a write that ignores the number gives the same for another.
    if (rounded && !rounded.agree(after, print(f(rounded.withStandIns()), parse('null'), refuse)))
      this.refuseRounded(rounded, optic)
    const doubt = spell(after, parsed, refuse)
    const text = textOf(after)
    if (!doubt && text === source) return source
    // An equal value keeps the source's spacing. The first parse may have been changed in place.
    const before = this.reprint(source, optic)
    if (doubt)
      return roundedTextOf(after) === roundedTextOf(before) ? source : refuseDoubt(doubt, parsed, refuse)
    if (text === textOf(before)) return source
    return this.keepsLayout ? textOf(laidOut(after, source as string)) : text
  }

  build(value: unknown, optic: AnyOptic): unknown {
    const [nothing, refuse] = [parse('null'), this.refusal(optic)]
    const printed = print(value, nothing, refuse)
    spell(printed, nothing, refuse)
    return textOf(printed)
  }

  /** The text's rounded numbers, if one is a focus. It throws if they decide what the foci are. */
  private roundedFoci(text: string, parsed: Parsed, optic: AnyOptic): Rounded | undefined {
    const rounded = Rounded.in(text, parsed)
    if (!rounded) return undefined
    // An engine may be given only some of the steps, as it is for `remove`.
    const steps = [wholeOf(optic)?.steps, optic.steps].find((some) => some?.includes(this))
    const role = steps && rounded.roleIn(steps.slice(steps.lastIndexOf(this) + 1), optic)
    if (role === 'choice') this.refuseRounded(rounded, optic)
    return role && rounded
  }

  private refuseRounded({ spellings }: Rounded, optic: AnyOptic): never {
    const [first = ''] = spellings
    const which = spellings.size > 1 ? 'such a number as ' : ''
    const advice = `The result depends on ${which}${first.slice(0, 40)}, which a double cannot hold. Keep such numbers in strings.`
    return stepError('wrong-shape', 'a number whose digits it knows', Number(first), this, optic, advice)
  }

  private reprint(source: unknown, optic: AnyOptic): Printed {
    const parsed = this.parse(source, optic)
    return print(parsed.value, parsed, this.refusal(optic))
  }

  private parse(source: unknown, optic: AnyOptic, willWrite?: boolean): Parsed {
    const text = asText(source, this, optic)
    try {
      return parse(text, willWrite)
    } catch (error) {
      const advice = text.startsWith('\ufeff') ? 'Take off its byte-order mark first.' : `${String(error)}.`
      return stepError('wrong-shape', 'JSON', text, this, optic, advice)
    }
  }

  private refusal(optic: AnyOptic): Refuse {
    return (expected, part, where, advice = 'Turn it into plain data first, or leave it out.') =>
      stepError(
        'wrong-shape',
        expected,
        part,
        this,
        optic,
        `${where && `It is at ${where} in what was written. `}${advice}`,
      )
  }
}

/** An alias, so that users' declaration files can spell it out. */
type JsonOptions = {
  /** Write with the indentation, the line ends and the last newline of the text that was read. */
  readonly keepLayout?: boolean | undefined
}

/**
 * An iso between a string and its parsed value. Text that is not JSON throws `wrong-shape`, and so does writing what
 * JSON cannot hold. A number that a double cannot hold keeps its digits when the text is edited, and it is
 * `wrong-shape` to focus on it for reading, or to search by it.
 * The value is `unknown`, unless a type argument vouches for it.
 *
 * @example
 * payload.compose(json<Order>(optic<string>())).prop('paid').set(message, true)
 */
export function json<S, Traits extends Trait, Route extends AnyRoute>(
  optic: Optic<S, string, Traits, Route>,
  options?: JsonOptions,
): Optic<S, unknown, Traits, [...Route, Custom]>
/** The same, for text whose type you know. */
export function json<Value>(
  optic: Optic<string, string, never>,
  options?: JsonOptions,
): Optic<string, Value, never, [Custom]>
export function json(optic: unknown, options: JsonOptions = {}): unknown {
  assertOptions('json', options, ['keepLayout'])
  return internal(optic).withStep(new JsonStep(options.keepLayout ?? false))
}
