// How a manifest lists an import path.

/**
 * Node, Bun and bundlers get the ES module even through `require`, so a program has one copy. CommonJS is for what
 * cannot load it, such as Jest. Metro would load a format for each of `import` and `require`, and React Native's Jest
 * cannot read ES modules, so React Native always gets CommonJS.
 */
export interface Conditions {
  readonly 'react-native': string
  readonly 'module-sync': string
  readonly module: string
  readonly bun: string
  readonly import: string
  readonly default: string
}

export interface Manifest {
  exports: Record<string, Conditions | string>
  /** For TypeScript's `node10` resolution, which does not read `exports`. */
  typesVersions: { '*': Record<string, string[]> }
}

/** Adds `./name`, for a file such as `engines/jit` in the folder `dist`. */
export function addEntryPoint(manifest: Manifest, name: string, dist: string, file: string): void {
  const module = `${dist}/${file}.js`
  const commonJs = `${dist}/cjs/${file}`
  manifest.exports[`./${name}`] = {
    'react-native': `${commonJs}.js`,
    'module-sync': module,
    module,
    bun: module,
    import: module,
    default: `${commonJs}.js`,
  }
  manifest.typesVersions['*'][name] = [`${commonJs}.d.ts`]
}
