// What a quick run leaves out when nothing is named, so that it ends within two minutes.

import type { Author } from './application/authors.js'
import type { Group } from './scenario.js'

export const OMITTED_GROUPS: readonly Group[] = [
  'write',
  'read',
  'inline',
  'after-60',
  'ready-made',
  'trees',
  'recipes',
  'slices',
  'first use',
]

const OMITTED_APPLICATIONS = ['app-webhooks', 'cold-webhooks']

/** The engines that are made for speed. */
const APPLICATION_ENGINES = ['closure', 'jit']

export const isDefaultScenario = ({ name, group }: { name: string; group: Group }): boolean =>
  !OMITTED_GROUPS.includes(group) && !OMITTED_APPLICATIONS.includes(name)

export const isDefaultAuthor = ({ name, role, family }: Author): boolean =>
  role === 'engine' ? APPLICATION_ENGINES.includes(family) : name === family || name === 'compiled-paths'
