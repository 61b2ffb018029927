// Paths, choices and another library's container, on an OpenAPI document.

import * as HashMap from 'effect/HashMap'
import { scenario } from '../scenario.js'

interface Endpoint {
  operationId?: string
  description?: string
  summary?: string
}

interface Api {
  paths: Record<string, Record<string, Endpoint>>
}

interface Indexed {
  paths: HashMap.HashMap<string, number>
}

const shared = { group: 'trees', inputs: ['fixed'], document: 'openapi' } as const

/** Beside its methods, a path may list its parameters. */
const isEndpoint = (value: object): boolean => !Array.isArray(value)

function mapEndpoints(s: Api, f: (endpoint: Endpoint, path: string, method: string) => Endpoint): Api {
  const paths: Api['paths'] = {}
  for (const path in s.paths) {
    const methods = { ...s.paths[path] }
    for (const method in methods) {
      const endpoint = methods[method] as Endpoint
      if (isEndpoint(endpoint)) methods[method] = f(endpoint, path, method)
    }
    paths[path] = methods
  }
  return { ...s, paths }
}

const captionIn = (endpoint: Endpoint): 'description' | 'operationId' =>
  endpoint.description === undefined ? 'operationId' : 'description'

const noted = (text: string | undefined): string => `${text}!`

export default [
  scenario<Api>({
    ...shared,
    name: 'with-path',
    title: "Name each of an API's operations by its method and path",
    source: (text) => JSON.parse(text),
    operations: {
      handwritten: () => (s) =>
        mapEndpoints(s, (endpoint, path, method) => ({ ...endpoint, operationId: `${method} ${path}` })),
      refracto({ optic, withPath }) {
        const ids = withPath(optic<Api>().prop('paths').each().each(isEndpoint).prop('operationId'))
        return ids.modify(({ path }) => ({ path, value: `${path[2]} ${path[1]}` }))
      },
      drafts: (produce) => (s) =>
        produce(s, ({ paths }) => {
          for (const [path, methods] of Object.entries(paths))
            for (const [method, endpoint] of Object.entries(methods))
              if (isEndpoint(endpoint)) endpoint.operationId = `${method} ${path}`
        }),
      'partial.lenses'({ compose, joinIx, modify, values, when }) {
        const ids = compose('paths', values, joinIx(values), when(isEndpoint), joinIx('operationId'))
        const name = (_: string, [[path, method]]: [[string, string]]): string => `${method} ${path}`
        return (s) => modify(ids, name, s)
      },
    },
  }),
  scenario<Api>({
    ...shared,
    name: 'choose',
    title: "Change each operation's description, or its id where it has none",
    source: (text) => JSON.parse(text),
    operations: {
      handwritten: () => (s) =>
        mapEndpoints(s, (endpoint) =>
          endpoint.description === undefined
            ? { ...endpoint, operationId: noted(endpoint.operationId) }
            : { ...endpoint, description: noted(endpoint.description) },
        ),
      refracto({ choose, optic }) {
        const endpoints = optic<Api>().prop('paths').each().each(isEndpoint)
        return choose(endpoints, (endpoint) => optic<Endpoint>().prop(captionIn(endpoint))).modify(noted)
      },
      'partial.lenses'({ choose, compose, modify, values, when }) {
        const captions = compose('paths', values, values, when(isEndpoint), choose(captionIn))
        return (s) => modify(captions, noted, s)
      },
    },
  }),
  scenario<Indexed>({
    ...shared,
    name: 'as-map',
    title: "One key of Effect's HashMap",
    source: (text) => ({
      paths: HashMap.fromIterable(Object.keys(JSON.parse(text).paths).map((path) => [path, 0])),
    }),
    operations: {
      handwritten: () => (s, n) =>
        HashMap.has(s.paths, '/sites') ? { ...s, paths: HashMap.set(s.paths, '/sites', n) } : s,
      refracto({ asMap, optic }) {
        const paths = asMap(optic<Indexed>().prop('paths'), {
          entries: (map) => HashMap.entries(map),
          has: (map, key) => HashMap.has(map, key),
          get: (map, key) => HashMap.getUnsafe(map, key),
          set: (map, key, value) => HashMap.set(map, key, value),
          remove: (map, key) => HashMap.remove(map, key),
        })
        return paths.at('/sites').set
      },
    },
  }),
]
