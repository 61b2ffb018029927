import { readFileSync } from 'node:fs'
import { messageOf, UsageError } from '@refracto/tooling/usage'

const FILE_PROBLEMS = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'you have no permission to read it'],
])

/** Reads a file that the user named. Whatever is wrong with it becomes a message that names it. */
export function readUsersFile<Content>(file: string, parse: (bytes: Uint8Array) => Content): Content {
  try {
    return parse(readFileSync(file))
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${FILE_PROBLEMS.get(Object(error).code) ?? messageOf(error)}`)
  }
}
