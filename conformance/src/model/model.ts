import { change, DELETE, elements, fail, field, hasField, owns, type Pair, sortOf } from './containers.js'

/** A step as a method's name and its arguments. */
// oxlint-disable-next-line typescript/no-explicit-any -- each step takes its own arguments; the generators get them right
export type Call = readonly [method: string, ...given: any[]]

/** A step as the model sees it: the parts of a value, and how to put changed ones back. */
interface Opened {
  readonly parts: Pair[]
  readonly close: (changes: Pair[]) => unknown
}

const byKey = (source: unknown, parts: Pair[]): Opened => ({
  parts,
  close: (changes) => change(source, changes),
})

/** A step with at most one part, and no key. */
function single(source: unknown, parts: unknown[], put: (value: unknown) => unknown): Opened {
  return { parts: parts.map((part) => [0, part]), close: ([changed]) => (changed ? put(changed[1]) : source) }
}

const guard = (source: unknown, passes: unknown): Opened =>
  single(source, passes ? [source] : [], (value) => value)

const present = (value: unknown): unknown[] => (value === undefined ? [] : [value])

function lookUp(source: unknown, key: unknown): Pair[] {
  if (sortOf(source) === 'map') return elements(source).filter(([other]) => other === key)
  if (sortOf(source) !== 'record') return fail('wrong-shape')
  return owns(source, key) ? [[key, field(source, key)]] : []
}

function openProp(source: unknown, key: unknown): Opened {
  const holdsFields = sortOf(source) === 'record' || sortOf(source) === 'array'
  if (sortOf(source) === 'primitive' || (!holdsFields && !hasField(source, key))) fail('wrong-shape')
  const close = (changes: Pair[]): unknown => {
    if (changes.length && !holdsFields) fail('wrong-shape')
    return change(
      source,
      changes.filter(([, value]) => value !== DELETE || hasField(source, key)),
    )
  }
  return { parts: [[key, field(source, key)]], close }
}

function openAt(source: unknown, key: unknown): Opened {
  if (source instanceof Uint8Array && typeof key === 'number' && key < 0)
    return byKey(source, lookUp(source, source.length + key))
  if (!Array.isArray(source) || typeof key !== 'number') return byKey(source, lookUp(source, key))
  return byKey(
    source,
    elements(source).filter(([index]) => index === (key < 0 ? source.length + key : key)),
  )
}

function openEntry(source: unknown, key: unknown): Opened {
  const [found] = lookUp(source, key)
  const close = ([changed]: Pair[]): unknown => {
    if (!changed) return source
    const deletes = changed[1] === undefined || changed[1] === DELETE
    return deletes && !found ? source : change(source, [[key, deletes ? DELETE : changed[1]]])
  }
  return { parts: [found ?? [key, undefined]], close }
}

function openPick(source: unknown, keys: PropertyKey[]): Opened {
  const slot = (record: unknown, key: PropertyKey): unknown =>
    hasField(record, key) ? field(record, key) : DELETE
  const fieldsOf = (record: unknown): [PropertyKey, unknown][] =>
    sortOf(record) === 'record' ? keys.map((key) => [key, slot(record, key)]) : fail('wrong-shape')
  const picked = Object.fromEntries(fieldsOf(source).filter(([, value]) => value !== DELETE))
  return single(source, [picked], (written) =>
    change(
      source,
      fieldsOf(written).filter(([key, value]) => !Object.is(value, slot(source, key))),
    ),
  )
}

function openMany(source: unknown, parts: unknown[], rebuild: (values: unknown[]) => unknown): Opened {
  const close = (changes: Pair[]): unknown => {
    const changed = new Map(changes)
    return changed.size
      ? rebuild(parts.map((part, index) => (changed.has(index) ? changed.get(index) : part)))
      : source
  }
  return { parts: [...parts.entries()], close }
}

function openSetter(
  source: unknown,
  modify: (source: unknown, f: (part: unknown) => unknown) => unknown,
): Opened {
  const parts: unknown[] = []
  modify(source, (part) => parts.push(part))
  return openMany(source, parts, (values) => modify(source, () => values.shift()))
}

function open([method, ...given]: Call, source: unknown): Opened {
  const [first, second] = given
  const steps: Record<string, () => Opened> = {
    prop: () => openProp(source, first),
    at: () => openAt(source, first),
    entry: () => openEntry(source, first),
    each: () =>
      byKey(
        source,
        elements(source).filter(([key, value]) => !first || first(value, key)),
      ),
    find: () =>
      Array.isArray(source)
        ? byKey(
            source,
            elements(source)
              .filter(([, value]) => first(value))
              .slice(0, 1),
          )
        : fail('wrong-shape'),
    defined: () => guard(source, source !== null && source !== undefined),
    orElse: () => guard(source ?? first, true),
    when: () => guard(source, first(source)),
    variant: () => guard(source, sortOf(source) !== 'primitive' && field(source, first) === second),
    pick: () => openPick(source, given),
    iso: () => single(source, [first(source)], second),
    lens: () => single(source, [first(source)], (value) => second(source, value)),
    prism: () => single(source, present(first(source)), second),
    optional: () => single(source, present(first(source)), (value) => second(source, value)),
    getter: () => single(source, [first(source)], () => fail('wrong-kind')),
    traversal: () => openMany(source, first(source), (values) => second(source, values)),
    fold: () => openMany(source, first(source), () => fail('wrong-kind')),
    setter: () => openSetter(source, first),
  }
  return (steps[method] ?? fail(`no step ${method}`))()
}

/** Lazy, so that a read which stops early meets no error further on. */
export function* foci([call, ...rest]: readonly Call[], source: unknown): Generator {
  if (!call) yield source
  else for (const [, part] of open(call, source).parts) yield* foci(rest, part)
}

export function modify(
  [call, ...rest]: readonly Call[],
  source: unknown,
  f: (focus: unknown) => unknown,
): unknown {
  if (!call) return f(source)
  const { parts, close } = open(call, source)
  const changes = parts.flatMap(([key, part]): Pair[] => {
    const next = modify(rest, part, f)
    return Object.is(next, part) ? [] : [[key, next]]
  })
  return close(changes)
}

/** Guards hand DELETE up to the container before them. */
export function remove(calls: readonly Call[], source: unknown): unknown {
  const ending = calls.map(([method]) => method).join(' ')
  if (!/(^| )(prop|at|entry|each|find)( when| variant| defined)*$/.test(ending)) fail('wrong-kind')
  return modify(
    calls.map((call) => (call[0] === 'orElse' ? ['defined'] : call)),
    source,
    () => DELETE,
  )
}

export function build(calls: readonly Call[], focus: unknown): unknown {
  return calls.reduceRight(
    (value, [method, , from]) => (method === 'iso' || method === 'prism' ? from(value) : value),
    focus,
  )
}

/** The kind, by the textbook's lattice and not by traits. */
export function kindOf(calls: readonly Call[]): string {
  const uses = (...methods: string[]): boolean => calls.some(([method]) => methods.includes(method))
  const isMany = uses('each', 'traversal', 'fold')
  const mayMiss = uses('at', 'find', 'when', 'optional', 'defined', 'variant', 'prism')
  if (uses('setter')) return uses('getter', 'fold') ? fail('wrong-kind') : 'setter'
  if (uses('getter', 'fold')) return isMany ? 'fold' : mayMiss ? 'optional-getter' : 'getter'
  if (isMany) return 'traversal'
  if (uses('prop', 'entry', 'orElse', 'pick', 'lens', 'at', 'find', 'when', 'optional'))
    return mayMiss ? 'optional' : 'lens'
  return mayMiss ? 'prism' : 'iso'
}
