/** Names for objects that should be compared by reference. */
export type References = ReadonlyMap<unknown, string>

interface Style {
  readonly references?: References
  /** Whether to ignore the order of keys, a field that is `undefined`, and the lack of a prototype. */
  readonly loosely?: boolean
  /** Numbers for what has no structure but its identity. Without it they are rendered by name. */
  readonly identities?: Map<unknown, number>
}

/** Spells out all that matters about a value: prototypes, holes, symbols, key order. Equal text, equal values. */
export function render(root: unknown, { references, loosely, identities }: Style = {}): string {
  const ancestors: unknown[] = []

  function identify(value: unknown, name: string): string {
    if (identities && !identities.has(value)) identities.set(value, identities.size)
    return identities ? `${name}@${identities.get(value)}` : name
  }

  function className(value: object): string {
    const prototype: object | null = Reflect.getPrototypeOf(value)
    if (prototype === Object.prototype || prototype === Array.prototype || (loosely && !prototype)) return ''
    return `${identify(prototype, prototype?.constructor?.name ?? 'null-prototype')} `
  }

  function fields(value: object, keys: PropertyKey[]): string[] {
    const shown = keys.filter((key) => !loosely || Reflect.get(value, key) !== undefined)
    return shown.map((key) => `${text(key)}: ${text(Reflect.get(value, key))}`)
  }

  function contents(value: object): string[] {
    if (value instanceof Map) return Array.from(value, ([key, item]) => `${text(key)} => ${text(item)}`)
    if (value instanceof Set) return Array.from(value, text)
    if (value instanceof Date) return [String(value.getTime())]
    if (value instanceof RegExp) return [String(value)]
    const keys = Reflect.ownKeys(value)
    // An instance with only #private fields shows itself through its getters, which may make more instances.
    const prototype = Reflect.getPrototypeOf(value)
    const nested = ancestors
      .slice(0, -1)
      .filter((outer) => Reflect.getPrototypeOf(outer as object) === prototype)
    return fields(value, keys.length || !prototype || nested.length > 2 ? keys : getters(prototype))
  }

  function structure(value: object): string {
    if (!Array.isArray(value)) return `{${(loosely ? contents(value).sort() : contents(value)).join(', ')}}`
    const named = Reflect.ownKeys(value).filter((key) => !/^(\d+|length)$/.test(String(key)))
    const elements = Array.from(value, (element, index) => (index in value ? text(element) : '<hole>'))
    return `[${[...elements, ...fields(value, named)].join(', ')}]`
  }

  function text(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value)
    if (typeof value === 'symbol') return identify(value, String(value))
    if (typeof value === 'function') return identify(value, `<function ${value.name}>`)
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value)
    const reference = references?.get(value)
    if (reference) return reference
    if (ancestors.includes(value)) return `<ancestor ${ancestors.indexOf(value)}>`
    ancestors.push(value)
    const result = className(value) + structure(value)
    ancestors.pop()
    return result
  }

  return text(root)
}

function getters(prototype: object): string[] {
  const isGetter = (key: string): boolean => !!Reflect.getOwnPropertyDescriptor(prototype, key)?.get
  return Object.getOwnPropertyNames(prototype).filter((key) => key !== '__proto__' && isGetter(key))
}

/** Every object inside `source`, named by the way to it. */
export function referencesIn(
  source: unknown,
  name = 'source',
  found = new Map<unknown, string>(),
): References {
  if (typeof source !== 'object' || source === null || found.has(source)) return found
  found.set(source, `<${name}>`)
  const entries: Iterable<[unknown, unknown]> =
    source instanceof Map || source instanceof Set
      ? source.entries()
      : Reflect.ownKeys(source).map((key) => [key, Reflect.get(source, key)])
  for (const [key, value] of entries) referencesIn(value, `${name}/${render(key)}`, found)
  return found
}
