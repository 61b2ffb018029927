// Which packages get `refracto/immer` for `immer`.

import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'

interface Manifest {
  readonly name?: string
  readonly version?: string
  readonly type?: string
  readonly module?: string
  readonly exports?: unknown
  readonly dependencies?: object
  readonly devDependencies?: object
  readonly peerDependencies?: object
}

function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  } catch {
    return undefined
  }
}

const andAbove = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...andAbove(dirname(folder))]

/** The folder of a package, as Node finds it from another. */
function folderOf(name: string, from: string): string | undefined {
  const found = andAbove(from)
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => existsSync(folder))
  return found && realpathSync(found)
}

/** A `package.json` with no name may only say what format its folder has. */
const packageAround = (folder: string): string | undefined =>
  andAbove(folder).find((each) => {
    const manifest = manifestIn(each)
    return manifest?.name ?? manifest?.dependencies
  })

/** Whether the code in a folder belongs to a package that depends on immer 9 or earlier, whose API is another. */
export function keepsItsImmer(folder: string): boolean {
  const owner = packageAround(folder)
  const { dependencies, devDependencies, peerDependencies } = (owner && manifestIn(owner)) || {}
  const immer =
    'immer' in { ...dependencies, ...devDependencies, ...peerDependencies } && folderOf('immer', folder)
  return !!immer && Number.parseInt(manifestIn(immer)?.version ?? '') < 10
}

/** Vite cannot run CommonJS itself. */
const hasModules = ({ type, module, exports }: Manifest): boolean =>
  type === 'module' || !!module || /"(import|module)"/.test(JSON.stringify(exports) ?? '')

/** The names of an application's packages that lead to immer or to refracto, and that Vite can run. */
export function dependentsIn(root: string): string[] {
  const start = packageAround(root) ?? root
  /** For each package's folder, those of the packages that depend on it. */
  const users = new Map<string, string[]>([[start, []]])
  const leading = new Set<string>()
  for (const folder of users.keys()) {
    const { dependencies, peerDependencies, devDependencies } = manifestIn(folder) ?? {}
    const names = Object.keys({
      ...dependencies,
      ...peerDependencies,
      ...(folder === start && devDependencies),
    })
    if (names.includes('refracto') || (names.includes('immer') && !keepsItsImmer(folder))) leading.add(folder)
    for (const used of names.flatMap((name) => folderOf(name, folder) ?? []))
      users.set(used, [...(users.get(used) ?? []), folder])
  }
  for (const folder of leading) for (const user of users.get(folder) ?? []) leading.add(user)
  leading.delete(start)
  const manifests = [...leading].flatMap((folder) => manifestIn(folder) ?? [])
  return manifests.filter(hasModules).flatMap(({ name }) => name ?? [])
}
