import { lineAt } from '@refracto/tooling/json/causes'
import { decode } from '@refracto/tooling/json/decode'
import { replaceLongNumbers } from '@refracto/tooling/json/long-numbers'
import { parseJson } from '@refracto/tooling/json/parse'
import { resolvePath } from '@refracto/tooling/paths/resolve'
import type { ListedScenario } from './catalogue.js'
import type { Contender } from './contenders.js'
import { ownScenario } from './paths/own-scenario.js'
import { withText } from './scenario.js'
import { readUsersFile } from './users-files.js'
import { verify } from './verify.js'

export type OnNote = (line: string) => void

/** A number that a double cannot hold becomes a string, as it must in an application that needs its digits. */
export function readJson(file: string, onNote?: OnNote): { text: string; data: unknown } {
  return readUsersFile(file, (bytes) => {
    const written = decode(bytes)
    const data = parseJson(written)
    const long: string[] = []
    let line: number | undefined
    const text = replaceLongNumbers(written, (literal, offset) => {
      long.push(literal)
      line ??= lineAt(written, offset)
      return `"${literal}"`
    })
    if (!long.length) return { text: written.trim(), data }
    onNote?.(
      `Numbers that a double cannot hold are read as strings, to keep their digits: ${long.length} in all, from ${long[0]?.slice(0, 40)} on line ${line}.`,
    )
    return { text: text.trim(), data: parseJson(text) }
  })
}

/** The scenario for the user's own file and path. */
export function scenarioForData(file: string, path: string, onNote?: OnNote): ListedScenario {
  const { text, data } = readJson(file, onNote)
  const moves = resolvePath(path, data, file)
  return { ...withText(ownScenario(path, moves), () => text), origin: { path, moves } }
}

/** A peer's steps may mean something else on this data, such as inserting a key that is absent. */
export async function agrees({ name, role, library }: Contender, scenario: ListedScenario): Promise<boolean> {
  const prepare = scenario.operations[library]
  if (role === 'engine' || !prepare) return !!prepare
  try {
    verify(prepare((await import(`./libraries/${name}.ts`)).library), scenario)
    return true
  } catch {
    return false
  }
}
