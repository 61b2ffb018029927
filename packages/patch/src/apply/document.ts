import { keepsFields } from '@refracto/core'
import { lastOf } from '../lists.js'
import { EditedArray } from './edited-array.js'
import { EditedRecord } from './edited-record.js'
import { type Action, Edited, refuse } from './edited.js'

function viewOf(container: unknown, token: string): Edited {
  if (container instanceof Edited) return container
  if (Array.isArray(container)) return EditedArray.of(container)
  if (keepsFields(container)) return new EditedRecord(container)
  return refuse(`there is no object or array to hold ${JSON.stringify(token)}`)
}

/** What is at a place, which may be a view. */
export function valueAt(document: unknown, tokens: readonly string[]): unknown {
  return tokens.reduce((container, token) => viewOf(container, token).child(token), document)
}

/** The document with one change. */
export function changed(
  document: unknown,
  action: Action,
  tokens: readonly string[],
  value?: unknown,
): unknown {
  if (action === 'remove' && !tokens.length) refuse('the whole document cannot be removed')
  const way: [view: Edited, token: string][] = []
  for (const token of tokens) {
    const outer = lastOf(way)
    way.push([viewOf(outer ? outer[0].child(outer[1]) : document, token), token])
  }
  let result = value
  for (let step = way.pop(), here = action; step; step = way.pop(), here = 'replace') {
    const [view, token] = step
    result = view.after(here, token, result)
    if (result === view) return document
  }
  return result
}
