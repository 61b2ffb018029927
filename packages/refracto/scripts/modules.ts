import { execSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'

/** Where TypeScript leaves each source file's JavaScript and declarations, until the build is done. */
export const MODULES: string = resolve('dist/modules')

export interface Module {
  readonly file: string
  /** The workspace that it is from, less its scope. */
  readonly workspace: string
  /** From the workspace's `src`. */
  readonly path: string
}

export function compileModules(): Module[] {
  execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' })
  return readdirSync(MODULES, { recursive: true, encoding: 'utf8' }).flatMap((found) => {
    const [, workspace, path] = /([\w-]+)\/src\/(.*\.[jt]s)$/.exec(found.replaceAll('\\', '/')) ?? []
    return workspace && path ? [{ file: join(MODULES, found), workspace, path }] : []
  })
}
