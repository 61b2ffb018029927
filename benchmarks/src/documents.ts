// Real documents, as text. They are cut to size here, in the runner, so that a cell's process meets their objects
// only through JSON.parse: one that had built such objects key by key would copy them faster than an application.

import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { parse } from 'acorn'
import type { DocumentName } from './scenario.js'
import { CROWD_SIZE, type Crowd } from './scenarios/crowd.js'

interface Webhook {
  readonly name: string
  readonly examples: readonly object[]
}

const read = (specifier: string): string =>
  readFileSync(createRequire(import.meta.url).resolve(specifier), 'utf8')

export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= make())
}

const webhooks = once((): Webhook[] => JSON.parse(read('@octokit/webhooks-examples')))

/** The ways, through objects only, to the numbers and strings in a value. */
function leavesOf(value: unknown, keys: readonly string[] = []): (readonly string[])[] {
  if (typeof value === 'number' || typeof value === 'string') return [keys]
  if (!value || typeof value !== 'object' || Array.isArray(value)) return []
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...keys, key]))
}

/** The first statements of acorn's own source. */
function syntaxTree(): object {
  const source = readFileSync(new URL(import.meta.resolve('acorn')), 'utf8')
  const tree = parse(source, { ecmaVersion: 'latest', sourceType: 'module' })
  return { ...tree, body: tree.body.slice(0, 100) }
}

/** Different paths, spread evenly over one event of each sort. */
function crowd(): Crowd {
  const events = webhooks().flatMap(({ examples }) => examples.slice(0, 1))
  const places = events.flatMap((example, event) => leavesOf(example).map((keys) => ({ event, keys })))
  const distinct = [...new Map(places.map((place) => [place.keys.join('.'), place])).values()]
  const stride = Math.floor(distinct.length / CROWD_SIZE)
  return { events, places: distinct.filter((_, index) => index % stride === 0).slice(0, CROWD_SIZE) }
}

/** Netlify's description of its API. */
function openApi(): object {
  return JSON.parse(read('@netlify/open-api/dist/swagger.json'))
}

const DOCUMENTS: Record<DocumentName, () => unknown> = {
  'pull request': () => webhooks().find(({ name }) => name === 'pull_request')?.examples[0],
  events: () => ({
    events: webhooks()
      .flatMap(({ examples }) => examples)
      .filter((_, index) => index % 3 === 0),
  }),
  webhooks: () => webhooks().map((webhook) => ({ ...webhook, examples: webhook.examples.slice(0, 2) })),
  countries: () => JSON.parse(read('world-countries/countries.json')).slice(0, 100),
  'syntax tree': syntaxTree,
  'lock file': () => JSON.parse(read('../../package-lock.json')),
  openapi: openApi,
  crowd,
}

const texts = new Map<DocumentName, string>()

export function textOf(name: DocumentName): string {
  const text = texts.get(name) ?? JSON.stringify(DOCUMENTS[name]())
  texts.set(name, text)
  return text
}
