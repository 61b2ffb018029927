import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import manifest from '../packages/refracto/package.json' with { type: 'json' }

export const root: string = fileURLToPath(new URL('..', import.meta.url))

const paths = Object.entries(manifest.exports).flatMap(([path, target]) =>
  typeof target === 'string' ? [] : [{ name: `refracto${path.slice(1)}`, file: target.import }],
)

/** Every import path of the published package. */
export const importPaths: string[] = paths.map(({ name }) => name)

/** Those that give an engine's `optic`. */
export const enginePaths: string[] = paths
  .filter(({ file }) => file.includes('/engines/'))
  .map(({ name }) => name)

/** Runs a command with its output shown, and throws if it fails. */
export function run(cwd: string, command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd, stdio: 'inherit', shell: process.platform === 'win32' })
}

/** The version of a package, as it is on disk now. */
export const versionOf = (name: string): string =>
  JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8')).version

/** Packs a published package into a folder, and gives the tarball's name. */
export function pack(name: string, folder: string): string {
  run(
    root,
    'npm',
    'pack',
    '--workspace',
    `packages/${name}`,
    '--pack-destination',
    folder,
    '--loglevel',
    'warn',
  )
  return `${name}-${versionOf(name)}.tgz`
}

export function inTemporaryFolder(work: (folder: string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), 'refracto-'))
  try {
    work(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
