// What `npm ci` puts in `runtimes/`.

import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { UsageError } from '../usage.js'

export const RUNTIMES_FOLDER: string = fileURLToPath(new URL('../../../runtimes', import.meta.url))

const HERMES_BUILDS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'osx-bin/hermes',
  win32: 'win64-bin/hermes.exe',
}

const hermesIn = (home: string): string =>
  join(home, 'node_modules/hermes-engine-cli', HERMES_BUILDS[process.platform] ?? 'linux64-bin/hermes')

export const hasHermes = (home = RUNTIMES_FOLDER): boolean =>
  existsSync(hermesIn(home)) && existsSync(join(home, 'node_modules/@react-native/babel-preset'))

export function findHermes(home = RUNTIMES_FOLDER): string {
  if (hasHermes(home)) return hermesIn(home)
  throw new UsageError(`Hermes and React Native's Babel preset are not installed. Run "npm ci" in ${home}.`)
}
