import { readFileSync } from 'node:fs'
import { messageOf, UsageError } from './usage.js'

/** Editors and shells on Windows add a byte-order mark, or save as UTF-16. JSON starts with ASCII, which tells. */
export function decode(bytes: Uint8Array): string {
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0
  const encoding = isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8'
  let text: string | undefined
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {}
  // UTF-32 passes for UTF-16 with nulls in it.
  if (text === undefined || text.includes('\0')) throw new Error('it is not text in UTF-8 or UTF-16')
  return text
}

const FILE_PROBLEMS = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
])

/** Reads a file that the user named. Whatever is wrong with it becomes a message that names it. */
export function readUsersFile<Content>(file: string, parse: (bytes: Uint8Array) => Content): Content {
  try {
    return parse(readFileSync(file))
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${FILE_PROBLEMS.get(Object(error).code) ?? messageOf(error)}`)
  }
}
