import { expect, test } from 'vitest'
import { engineFiles, NameError } from './engine-files.js'
import { root } from './project.js'

test('a new engine has a package, an import path in both manifests, and the engine from the guide', () => {
  const files = engineFiles(root, 'not-yet-written')
  const exportIn = (manifest) => JSON.parse(files.get(manifest)).exports['./not-yet-written'].import
  expect(['package.json', 'packages/refracto/package.json'].map(exportIn)).toEqual([
    './packages/refracto/dist/engines/not-yet-written.js',
    './dist/engines/not-yet-written.js',
  ])
  expect(files.get('packages/engines/not-yet-written/src/index.ts')).toMatch(
    /from '@refracto\/core'.*defineTemplateEngine\(\{\s*name: 'not-yet-written'/s,
  )
})

test.each(['', 'Upper', '../up', 'two words', 'jit', 'core', 'engine', 'benchmarks', 'immer'])(
  'the name %j is refused',
  (name) => {
    expect(() => engineFiles(root, name)).toThrow(NameError)
  },
)
