// The application of `--data`, over the user's own document.

import { basename } from 'node:path'
import { UsageError } from '@refracto/tooling/usage'
import { type OnNote, readJson } from '../own-data.js'
import { withText } from '../scenario.js'
import { verify } from '../verify.js'
import { type Application, applicationsOver, REDUCERS } from './applications.js'
import type { Author } from './authors.js'
import { type Form, HANDWRITTEN } from './forms.js'
import { applicationScenario, type ReducerModule } from './in-turn.js'
import { INDEX_NAMES, kindsIn, LONGEST_WAY } from './kinds.js'
import { moduleText, withLibrary } from './module.js'

export function applicationsForData(file: string, onNote?: OnNote): [Application, Application] {
  const { data } = readJson(file, onNote)
  const count = Math.min(REDUCERS, kindsIn(data).length)
  if (!count) {
    throw new UsageError(
      `${file} has nothing for a reducer to write. It needs a string, number, boolean or null inside an object or array, at most ${LONGEST_WAY} steps and ${INDEX_NAMES.length} arrays down.`,
    )
  }
  return applicationsOver(
    'your-data',
    `${count} reducer${count > 1 ? 's' : ''} on ${basename(file)}`,
    () => data,
  )
}

export function importReducers(form: Form, { kinds }: Application): Promise<ReducerModule> {
  const code = Buffer.from(withLibrary(moduleText(form, kinds()))).toString('base64')
  return import(/* @vite-ignore */ `data:text/javascript;base64,${code}`)
}

/** A library may refuse some of the user's keys, such as `__proto__`, or mean something else by them. */
export async function canWrite({ role, library, form }: Author, application: Application): Promise<boolean> {
  if (role !== 'peer') return true
  const [own, handwritten] = [
    await importReducers(form, application),
    await importReducers(HANDWRITTEN, application),
  ]
  const scenario = withText(applicationScenario(library, own, handwritten), application.text)
  const operation = scenario.operations[library]?.(undefined)
  try {
    if (operation) verify(operation, scenario)
    return !!operation
  } catch {
    return false
  }
}
