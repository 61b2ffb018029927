import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { UsageError } from '../usage.js'
import { type BrowserName, BROWSERS } from './browsers.js'
import type { OpenHost } from './host.js'
import { openProcesses } from './processes.js'
import { openWorkers } from './workers.js'

/** The commands of those in `runtimes/`. */
const INSTALLED = new Map([
  ['node24', 'node'],
  ['bun', 'bun'],
])

export const runtimeNames: string[] = [...INSTALLED.keys()]
export const browserNames: string[] = Object.keys(BROWSERS)

const isBrowser = (name: string): name is BrowserName => browserNames.includes(name)

function install(command: string): string {
  const home = fileURLToPath(new URL('../../../runtimes', import.meta.url))
  const executable = join(home, 'node_modules/.bin', command)
  if (!existsSync(executable)) execSync('npm ci', { cwd: home, stdio: 'inherit' })
  return executable
}

/** With no name, the Node that is running. */
export function hostNamed(name: string | undefined): OpenHost {
  if (name === undefined) return async (folder) => openProcesses(process.execPath, folder)
  if (isBrowser(name)) return (folder) => openWorkers(name, folder)
  const command = INSTALLED.get(name)
  if (command) return async (folder) => openProcesses(install(command), folder)
  throw new UsageError(
    `Unknown runtime ${JSON.stringify(name)}. Choose from: ${runtimeNames.join(', ')}. Or a browser: ${browserNames.join(', ')}.`,
  )
}
