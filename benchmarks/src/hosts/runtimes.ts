import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { type BrowserName, BROWSERS } from '@refracto/tooling/hosts/browsers'
import { findHermes, hasHermes, RUNTIMES_FOLDER } from '@refracto/tooling/hosts/installed'
import { findNode24 } from '@refracto/tooling/hosts/node24'
import { UsageError } from '@refracto/tooling/usage'
import { openHermes } from './hermes.js'
import type { Timekeeper } from './host.js'
import { openProcesses } from './processes.js'
import { inTurns } from './turns.js'
import { openWorkers } from './workers.js'

export interface Runtime {
  /** As `--runtime` has it. */
  readonly name: string
  /** It may keep its files in `folder`. */
  readonly open: (folder: string, onNote: (line: string) => void) => Promise<Timekeeper>
}

/** Those that are installed in `runtimes/` on first use, and what gives each one's executable. */
const INSTALLED = new Map([
  ['node24', findNode24],
  ['bun', findBun],
])

export const runtimeNames: string[] = [...INSTALLED.keys()]
export const browserNames: string[] = Object.keys(BROWSERS)

const isBrowser = (name: string): name is BrowserName => browserNames.includes(name)

function findBun(): string {
  const executable = join(RUNTIMES_FOLDER, 'node_modules/.bin/bun')
  if (!existsSync(executable)) execSync('npm ci', { cwd: RUNTIMES_FOLDER, stdio: 'inherit' })
  return executable
}

function openerOf(name: string): Runtime['open'] {
  if (name === 'node') return async (folder) => inTurns(await openProcesses(process.execPath, folder))
  if (name === 'hermes') {
    const hermes = findHermes()
    return async (folder, onNote) => openHermes(hermes, folder, onNote)
  }
  if (isBrowser(name)) return async (folder) => inTurns(await openWorkers(name, folder))
  const find = INSTALLED.get(name)
  if (find) return async (folder) => inTurns(await openProcesses(find(), folder))
  throw new UsageError(
    `Unknown runtime ${JSON.stringify(name)}. Choose from: ${runtimeNames.join(', ')}. Or node, the one that is running; hermes, for React Native; or a browser: ${browserNames.join(', ')}.`,
  )
}

/** With no names, the Node that is running, and Hermes if it is installed. */
export function runtimesNamed(
  names: readonly string[] = hasHermes() ? ['node', 'hermes'] : ['node'],
): [Runtime, ...Runtime[]] {
  const [first = 'node', ...others] = new Set(names)
  const runtimeOf = (name: string): Runtime => ({ name, open: openerOf(name) })
  return [runtimeOf(first), ...others.map(runtimeOf)]
}
