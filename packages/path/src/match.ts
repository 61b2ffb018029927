import {
  type FactoryByKey,
  factoriesByKey,
  isObject,
  labelled,
  printField,
  printLiteral,
  readField,
  SearchStep,
} from '@refracto/core'

/** `[key=value]`: an array's first element that is an object with that value in that field. */
export class MatchStep extends SearchStep {
  readonly name = 'match'
  readonly callback = 'none'

  constructor(
    readonly key: string,
    readonly value: unknown,
  ) {
    super()
  }

  /** An id that is missing must not find a row that has none. */
  protected passes(element: unknown): boolean {
    return this.value !== undefined && isObject(element) && readField(element, this.key) === this.value
  }

  override toString(): string {
    const { key, value } = this
    const text = typeof value === 'boolean' ? String(value) : printLiteral(value)
    return text ? `[${printField(key)}=${text}]` : labelled(`find ${printField(key)}`)
  }
}

export const matchBy: FactoryByKey = /* @__PURE__ */ factoriesByKey(
  (key, value) => new MatchStep(key as string, value),
)
