import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** The oldest compiler that is supported, and the newest. */
export const compilers: [version: string, tsc: string][] = [
  ['5.9', here('../../../node_modules/typescript-5/bin/tsc')],
  ['7', here('../../../node_modules/typescript/bin/tsc')],
]

/** What the compiler prints: nothing, if all is well. */
export function runCompiler(tsc: string, cwd: string, ...flags: string[]): string {
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '--pretty', 'false', ...flags], {
    cwd,
    encoding: 'utf8',
  })
  return stdout + stderr || (status === 0 ? '' : `exit status ${status}`)
}

export interface Compiled {
  /** The text of each error, by the index of its line. */
  readonly errors: Map<number, string>
  readonly declarations: string
}

/** Compiles a user's file, in a project of its own, against a copy of the built package. */
export function compile(
  tsc: string,
  lines: readonly string[],
  others: Record<string, string> = {},
): Compiled {
  const project = mkdtempSync(join(tmpdir(), 'refracto-types-'))
  try {
    for (const name of ['dist', 'package.json'])
      cpSync(here(`../${name}`), join(project, 'node_modules/refracto', name), { recursive: true })
    writeFileSync(join(project, 'user.mts'), lines.join('\n'))
    for (const [name, text] of Object.entries(others)) writeFileSync(join(project, name), text)
    const output = runCompiler(
      tsc,
      project,
      'user.mts',
      '--strict',
      '--declaration',
      '--module',
      'nodenext',
      '--lib',
      'es2022',
    )
    const errors = new Map<number, string>()
    for (const error of output.split(/^(?=\S)/m).filter(Boolean)) {
      const line = Number(/^user\.mts\((\d+)/.exec(error)?.[1] ?? 0) - 1
      errors.set(line, (errors.get(line) ?? '') + error)
    }
    const declarations = join(project, 'user.d.mts')
    return { errors, declarations: existsSync(declarations) ? readFileSync(declarations, 'utf8') : '' }
  } finally {
    rmSync(project, { recursive: true })
  }
}
