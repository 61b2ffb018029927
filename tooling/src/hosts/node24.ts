import { execFileSync, execSync, spawnSync, type StdioOptions } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { RUNTIMES_FOLDER } from './installed.js'

const HOME = join(RUNTIMES_FOLDER, 'node24')

/** Where conda-forge's build lands, on Unix and on Windows, and where npm's does. */
const EXECUTABLES = ['bin/node', 'node.exe', 'node_modules/node/bin/node', 'node_modules/node/bin/node.exe']

const installed = (): string | undefined => EXECUTABLES.map((file) => join(HOME, file)).find(existsSync)

/** npm's `node` is a third party's copy, so it is only for those who lack micromamba. */
function install(): void {
  // Standard output is for the report.
  const stdio: StdioOptions = ['ignore', process.stderr, 'inherit']
  if (spawnSync('micromamba', ['--version']).status === 0) {
    const channel = ['--override-channels', '--channel', 'conda-forge']
    execFileSync('micromamba', ['create', '--yes', '--prefix', HOME, ...channel, 'nodejs=24'], { stdio })
  } else execSync('npm install --no-save --prefix node24 node@24.21.0', { cwd: RUNTIMES_FOLDER, stdio })
}

/** The Node that is running, if it is 24, or else one that is installed on first use. */
export function findNode24(): string {
  if (process.versions.node.startsWith('24.')) return process.execPath
  if (!installed()) install()
  const executable = installed()
  if (!executable) throw new Error(`Installing Node 24 left no executable in ${HOME}.`)
  return executable
}
