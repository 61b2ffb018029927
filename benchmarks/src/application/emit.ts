// `--emit`: the application's files, to read or to profile.

import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf, UsageError } from '@refracto/tooling/usage'
import type { Application } from './applications.js'
import type { Author } from './authors.js'
import { moduleText, withLibrary } from './module.js'

const DRIVER = `
const workload = JSON.parse(readFileSync(new URL('workload.json', import.meta.url), 'utf8'))
const count = Number(process.argv[2] ?? 20000)
let state = workload.document
const start = performance.now()
for (let round = 0; round < count; round++) {
  const actions = workload.rounds[round % workload.rounds.length]
  for (let at = 0; at < reducers.length; at++) state = reducers[at](state, actions[at])
}
console.log(Math.round(((performance.now() - start) * 1e6) / count / reducers.length) + ' ns a call')
`

function filesOf({ kinds, text }: Application, authors: readonly Author[]): [string, string][] {
  const modules = authors.flatMap(({ name, form }): [string, string][] => {
    const source = moduleText(form, kinds())
    return [
      [`${name}.mjs`, source],
      [`${name}.run.mjs`, `import { readFileSync } from 'node:fs'\n${withLibrary(source)}${DRIVER}`],
    ]
  })
  return [['workload.json', text()], ...modules]
}

/** Writes a folder for each document, and returns their paths. */
export function emit(
  applications: readonly Application[],
  authors: readonly Author[],
  out: string,
): string[] {
  if (!applications.length) throw new UsageError('--emit writes the application, and none of it is chosen.')
  const byFolder = new Map(applications.map((each) => [join(out, each.document), each]))
  for (const [folder, application] of byFolder) {
    const files = filesOf(application, authors)
    try {
      mkdirSync(folder, { recursive: true })
      for (const [name, text] of files) writeFileSync(join(folder, name), text)
    } catch (error) {
      throw new UsageError(`Cannot write to ${folder}: ${messageOf(error)}`)
    }
  }
  return [...byFolder.keys()]
}
