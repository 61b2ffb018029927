// What to say about a path that is malformed, or that finds nothing: for `--path` and the playground alike.

import { check, optic } from 'refracto'
import type { Chain } from 'refracto/engine'
import { messageOf } from '../usage.js'
import { fieldStep, quoted, respell } from './respell.js'
import { chainOf, isRecord, type Spelt, type Stage, stagesOf } from './stages.js'

export interface Advice {
  readonly words: string
  /** The whole path, mended. */
  readonly path?: string
}

/** A step after which there is nothing. */
export interface DeadEnd extends Advice {
  readonly step: string
}

/** Advice on one step, with what to write in its place. */
interface Mend {
  readonly words: string
  readonly instead?: string
}

const MOST_LISTED = 8
const MOST_SEARCHED = 200_000

const shown = (value: unknown): string => JSON.stringify(value).replace(/^(.{60}).+/su, '$1…')

function listed(values: readonly unknown[]): string {
  const more = values.length - MOST_LISTED
  return values.slice(0, MOST_LISTED).map(shown).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

const fieldsOf = (values: readonly unknown[]): string[] => [
  ...new Set(values.filter(isRecord).flatMap(Object.keys)),
]

/** Some name is always the nearest. It is what was meant only if it starts so, or has nearly the same letters. */
function isAlike(typed: string, name: string): boolean {
  const [wanted, whole] = [typed.toLowerCase(), name.toLowerCase()]
  const unmatched = wanted.split('').reduce((left, letter) => left.replace(letter, ''), whole)
  const shared = whole.length - unmatched.length
  const isNear = wanted.length - shared <= Math.max(1, 0.3 * wanted.length) && 2 * shared >= whole.length
  return shared > 0 && (isNear || whole.startsWith(wanted))
}

/** `check` knows the nearest name, and says it at the end of its first line. */
function nearest(typed: string, names: readonly string[]): string | undefined {
  const alike = names.filter((name) => isAlike(typed, name))
  try {
    check(optic<Record<string, boolean>>().prop(typed), Object.fromEntries(alike.map((name) => [name, true])))
  } catch (error) {
    const [summary = ''] = messageOf(error).split('\n')
    return alike.find((name) => summary.endsWith(`Did you mean "${name}"?`))
  }
  return undefined
}

/** The shortest way down to a field of that name. */
function wayTo(name: string, sources: readonly unknown[]): string | undefined {
  // In `keys`, an array's elements are `undefined`.
  const queue = sources.map((value) => ({ value, keys: [] as (string | undefined)[] }))
  for (const { value, keys } of queue) {
    if (isRecord(value) && Object.hasOwn(value, name))
      return [...keys, name].map((key) => (key === undefined ? '*' : fieldStep(key))).join('')
    if (!value || typeof value !== 'object' || queue.length > MOST_SEARCHED) continue
    for (const [key, inner] of Object.entries(value))
      if (typeof inner === 'object')
        queue.push({ value: inner, keys: [...keys, isRecord(value) ? key : undefined] })
  }
  return undefined
}

function unknownField(typed: string, holders: readonly unknown[], spell: (name: string) => string): Mend {
  const names = fieldsOf(holders)
  const name = nearest(typed, names)
  if (name !== undefined) return { words: `Did you mean ${shown(name)}?`, instead: spell(name) }
  return { words: names.length ? `The fields there are ${listed(names)}.` : 'What it meets has no fields.' }
}

function mendKey({ step, met }: Stage): Mend {
  const key: unknown = step.key
  const arrays = met.filter(Array.isArray)
  if (met.some(isRecord)) {
    const spell = (name: string): string =>
      step.name === 'at' ? String(optic<Record<string, unknown>>().at(name)) : fieldStep(name)
    const mend = unknownField(String(key), met, spell)
    const way = mend.instead ? undefined : wayTo(String(key), met)
    return way ? { words: `${shown(key)} is further in.`, instead: way } : mend
  }
  if (!arrays.length) return { words: `It meets only ${listed([...new Set(met)])}, with nothing inside.` }
  if (typeof key === 'string')
    return { words: 'It meets arrays: put * or an index before it.', instead: `*${step}` }
  const longest = arrays.reduce((most, { length }) => Math.max(most, length), 0)
  return { words: longest ? `The last index there is ${longest - 1}.` : 'What it meets is empty.' }
}

/** The same value in another type, or a word that is nearly the same. An id that is nearly right is another row's. */
function valueMeant(wanted: unknown, values: readonly unknown[]): unknown {
  const spellable = values.filter(
    (value) => typeof value === 'string' || typeof value === 'boolean' || Number.isSafeInteger(value),
  )
  const words = spellable.filter((value): value is string => typeof value === 'string' && !/\d/.test(value))
  const same = spellable.find((value) => String(value) === String(wanted))
  return same ?? (typeof wanted === 'string' ? nearest(wanted, words) : undefined)
}

function mendTest({ step, met }: Stage): Mend {
  const isSearch = step.name === 'match'
  const [key, wanted]: [string, unknown] = [step.key, isSearch ? step.value : step.tag]
  const spell = (name: string, value: unknown): string => {
    const literal = typeof value === 'string' ? quoted(value) : String(value)
    const test = `${fieldStep(name).slice(1)}=${literal}`
    return isSearch ? `[${test}]` : `.as(${test})`
  }
  if (isSearch && !met.some(Array.isArray)) return { words: 'It searches an array, and meets none.' }
  if (!isSearch && met.every(Array.isArray))
    return { words: 'It meets arrays: put * before it.', instead: `*${step}` }
  const rows = (isSearch ? met.flat() : met).filter(isRecord)
  const values = [...new Set(rows.filter((row) => Object.hasOwn(row, key)).map((row) => row[key]))]
  if (!values.length) return unknownField(key, rows, (name) => spell(name, wanted))
  const other = valueMeant(wanted, values)
  return other === undefined
    ? { words: `The values of ${shown(key)} there are ${listed(values)}.` }
    : { words: `Did you mean the ${typeof other} ${shown(other)}?`, instead: spell(key, other) }
}

function mendOf(stage: Stage): Mend {
  const { step, met } = stage
  if (step.name === 'prop' || step.name === 'at') return mendKey(stage)
  if (step.name === 'match' || step.name === 'variant') return mendTest(stage)
  return { words: `It meets only ${listed([...new Set(met)])}.` }
}

const joined = (steps: readonly unknown[]): string => steps.join('').replace(/^\./, '')

function deadEndInGroup(members: readonly Chain[], met: readonly unknown[]): Mend | undefined {
  for (const member of members) {
    const end = deadEndOf(member, met)
    if (!end) continue
    const texts = members.map((each) => (each === member ? end.path : joined(each.steps)))
    return { words: end.words, ...(end.path !== undefined && { instead: `.(${texts.join(', ')})` }) }
  }
  return undefined
}

/** A field whose name has dots in it, which the path has taken for several steps from `index` on. */
function withDottedName({ steps }: Chain, index: number, met: readonly unknown[]): Advice | undefined {
  const names = fieldsOf(met)
  let name = ''
  for (const [count, step] of (steps.slice(index) as Spelt[]).entries()) {
    if (step.name !== 'prop' && step.name !== 'at') break
    name += (count ? '.' : '') + String(step.key)
    if (count && names.includes(name)) {
      const path = joined([...steps.slice(0, index), fieldStep(name), ...steps.slice(index + count + 1)])
      return { words: `${shown(name)} is one field, so it needs quotes.`, path }
    }
  }
  return undefined
}

export function deadEndOf(chain: Chain, sources: readonly unknown[]): DeadEnd | undefined {
  const stages = stagesOf(chain, sources)
  for (const [index, stage] of stages.entries()) {
    const { step, found } = stage
    const met = stage.met.filter((value) => value !== undefined)
    const isDead = found.every((part) => part === undefined)
    const mend = step.members ? deadEndInGroup(step.members, met) : isDead && mendOf({ step, met, found })
    if (!mend) continue
    // The first part of such a name may be a field too, so the name may start at an earlier step.
    const [dotted] = stages
      .slice(0, index + 1)
      .flatMap((each, at) => withDottedName(chain, at, each.met) ?? [])
    if (dotted) return { step: String(step), ...dotted }
    const rest = chain.steps.slice(1)
    // In code, a path often starts with the name of the variable.
    if (
      !index &&
      !mend.instead &&
      step.name === 'prop' &&
      fieldsOf(met).some((name) => name === rest[0]?.field)
    )
      return {
        step: String(step),
        words: 'A path starts inside the document: leave that step out.',
        path: joined(rest),
      }
    const steps = chain.steps.map((each, at) => (at === index ? mend.instead : each))
    return { step: String(step), words: mend.words, ...(mend.instead && { path: joined(steps) }) }
  }
  return undefined
}

/** Where a step meets a null or an absent field, the path with `?` before each such step. */
export function withQuestionMarks(chain: Chain, data: unknown): string | undefined {
  const steps = stagesOf(chain, [data]).map(({ step, met }) => {
    const needsOne = step.form !== 'guard' && met.some((value) => value == null)
    return needsOne ? `?${step}` : step
  })
  return steps.some((step) => typeof step === 'string') ? joined(steps) : undefined
}

function isWellFormed(text: string): boolean {
  try {
    return !!chainOf(text)
  } catch {
    return false
  }
}

function languageOf(text: string): string {
  if (/^[$@]|\[\s*\?/.test(text)) return 'That is JSONPath. '
  if (/^#?\//.test(text)) return 'That is a JSON Pointer. '
  return /^\.$|\||\[\s*\]/.test(text) ? 'That is jq. ' : ''
}

/** The keys in a text such as `['rows', 0]`. */
function keysIn(text: string): unknown[] | undefined {
  const KEY = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|-?\d+/g
  if (!/^\[\s*k(\s*,\s*k)+\s*,?\s*\]$/.test(text.replace(KEY, 'k')) || !/['"]/.test(text)) return undefined
  return text.match(KEY)?.map((key) => (/^['"]/.test(key) ? unquoted(key) : Number(key)))
}

const unquoted = (text: string): string => text.slice(1, -1).replace(/\\(.)/g, '$1')

/** For a path as code has it: in its quotes, or as an array of keys. */
function pastingAdvice(text: string, data: unknown): Advice | undefined {
  const keys = keysIn(text)
  if (keys) {
    const path = joined(keys.map((key) => (typeof key === 'number' ? `[${key}]` : fieldStep(String(key)))))
    return { words: `That is an array of keys. As a path, it is ${path}`, path }
  }
  if (!/^(['"`])(?:(?!\1)[^\\]|\\.)*\1$/.test(text)) return undefined
  // In quotes, it may also be one field's name.
  const inside = unquoted(text)
  if (isRecord(data) && Object.hasOwn(data, inside)) return undefined
  const path = spellingAdvice(inside, data)?.path ?? inside
  const isLonger = isWellFormed(path) && (chainOf(path).steps.length > 1 || text.startsWith('`'))
  return isLonger ? { words: 'Leave out the quotes around the path.', path } : undefined
}

/** For a text in another language: the path that says the same, or why there is none. */
export function spellingAdvice(given: string, data: unknown): Advice | undefined {
  const text = given.trim()
  const pasted = pastingAdvice(text, data)
  if (pasted) return pasted
  const isJsonPath = /^\$([.[]|$)/.test(text) && !(isRecord(data) && Object.hasOwn(data, '$'))
  if (isWellFormed(text) && !isJsonPath) return undefined
  const path = respell(text)
  if (path !== undefined && isWellFormed(path)) {
    const words = path ? `As a path, it is ${path}` : 'The empty path is the whole document.'
    return { words: languageOf(text) + words, path }
  }
  const bare = text.replace(/'[^']*'|"[^"]*"/g, "''")
  if (/\.\.(?![\s\d-])|\*\*/.test(bare)) {
    const [, name] = /^\$?\.\.([^.[\]*]+)$/.exec(text) ?? []
    const way = name && wayTo(name, [data])
    const words =
      'A path names each level, and has no step to any depth. In code, use deep() or descendants().'
    return { words, ...(way && { path: joined([way]) }) }
  }
  if (/\[\s*\?|select\(|\[[^\]]*(?:[<>~]|!=)/.test(bare)) {
    return {
      words:
        'A path tests only whether one field equals a value: [id=3] finds the first, and *.as(id=3) all. In code, when() takes any test.',
    }
  }
  return bare.includes('|')
    ? { words: 'A path has no pipes or functions: it only leads to places.' }
    : undefined
}
