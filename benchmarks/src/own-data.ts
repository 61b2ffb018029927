import type { ListedScenario } from './catalogue.js'
import type { Contender } from './contenders.js'
import { ownScenario } from './paths/own-scenario.js'
import { resolvePath } from './paths/resolve.js'
import { withText } from './scenario.js'
import { messageOf } from './usage.js'
import { decode, readUsersFile } from './users-files.js'
import { verify } from './verify.js'

function parseJson(bytes: Uint8Array): { text: string; data: unknown } {
  const text = decode(bytes)
  if (!text.trim()) throw new Error('it is empty')
  try {
    return { text, data: JSON.parse(text) }
  } catch (error) {
    const [problem = '', position] = messageOf(error).split(/ (?:in JSON )?at position (\d+)/)
    const place = position ? `, on line ${text.slice(0, Number(position)).split('\n').length}` : ''
    throw new Error(`it is not JSON${place}: ${problem.replaceAll(/\s+/g, ' ')}`, { cause: error })
  }
}

export const readJson = (file: string): { text: string; data: unknown } => readUsersFile(file, parseJson)

/** The scenario for the user's own file and path. */
export function scenarioForData(file: string, path: string): ListedScenario {
  const { text, data } = readJson(file)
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
