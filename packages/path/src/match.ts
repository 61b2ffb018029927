import { FindStep, isObject, labelled, printField, printLiteral, readField } from '@refracto/core'

/** `[key=value]`: an array's first element that is an object with that value in that field. */
export class MatchStep extends FindStep {
  override readonly name = 'match'

  constructor(
    readonly key: string,
    readonly value: unknown,
  ) {
    super((element) => isObject(element) && readField(element, key) === value)
  }

  override toString(): string {
    const { key, value } = this
    const text = typeof value === 'boolean' ? String(value) : printLiteral(value)
    return text ? `[${printField(key)}=${text}]` : labelled(`find ${printField(key)}`)
  }
}
