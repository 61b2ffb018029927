import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { addEntryPoint, type Manifest as EntryPoints } from './entry-points.js'

/** A mistake in the engine's name. */
export class NameError extends Error {}

interface Manifest extends EntryPoints {
  devDependencies: Record<string, string>
}

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`

const firstTest = (name: string): string => `import { expect, test } from 'vitest'
import { optic } from './index.js'

test('it writes, and shares what it does not change', () => {
  const source = { rows: [1], other: {} }
  const next = optic().prop('rows').each().set(source, 2)
  expect([optic().engine, next.rows, next.other === source.other]).toEqual(['${name}', [2], true])
})
`

/** The files to write, by their path from `root`, for an engine that works from the start. */
export function engineFiles(root: string, name: string): Map<string, string> {
  const read = (path: string): string => readFileSync(join(root, path), 'utf8')
  const [workspace, published]: Manifest[] = ['package.json', 'packages/refracto/package.json'].map((path) =>
    JSON.parse(read(path)),
  )
  if (!workspace || !published || !/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name)) {
    throw new NameError(
      'Usage: npm run new-engine NAME, in lower case, with hyphens between words: my-engine',
    )
  }
  const owners = [
    `packages/${name}`,
    `packages/engines/${name}`,
    `node_modules/@refracto/${name}`,
    `benchmarks/src/libraries/${name}.ts`,
  ]
  if (`./${name}` in published.exports || owners.some((path) => existsSync(join(root, path)))) {
    throw new NameError(`The name "${name}" is taken.`)
  }

  const scoped = `@refracto/${name}`
  addEntryPoint(published, name, './dist', `engines/${name}`)
  published.devDependencies[scoped] = '*'
  addEntryPoint(workspace, name, './packages/refracto/dist', `engines/${name}`)

  // The guide's engine is the template, so the two cannot drift apart.
  const engine = (/```ts\n(import [^`]*'refracto\/engine'.*?)```/s.exec(read('CONTRIBUTING.md'))?.[1] ?? '')
    .replace("'refracto/engine'", "'@refracto/core'")
    .replace("name: 'composer'", `name: '${name}'`)

  return new Map([
    ['package.json', json(workspace)],
    ['packages/refracto/package.json', json(published)],
    [
      `packages/refracto/src/engines/${name}.ts`,
      `export { optic } from '${scoped}'\nexport * from '../api.js'\n`,
    ],
    [
      `packages/engines/${name}/package.json`,
      json({
        ...JSON.parse(read('packages/engines/closure/package.json')),
        name: scoped,
        description: `The ${name} engine.`,
      }),
    ],
    [`packages/engines/${name}/src/index.ts`, engine],
    [`packages/engines/${name}/src/index.test.ts`, firstTest(name)],
    [`.changeset/${name}-engine.md`, `---\n'refracto': minor\n---\n\nAdd the engine \`refracto/${name}\`.\n`],
  ])
}
