import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

// The way of copying is chosen as the package loads, so this needs a process of its own.
const writingAsOnHermes = (engine) => `
  import assert from 'node:assert/strict'
  globalThis.HermesInternal = {}
  const { optic } = await import('refracto/${engine}')
  const isTwo = (n) => n === 2
  const optics = [optic().at(2), optic().find(isTwo), optic().each(isTwo)]
  const lists = (n) => [[0, 1, n], [[0], , n, ,], Object.assign([0, 1, n], { [Symbol.isConcatSpreadable]: false })]
  let writes = 0
  for (let round = 0; round < 1000; round++) {
    for (const two of optics) {
      for (const [index, source] of lists(2).entries()) {
        assert.deepEqual(two.set(source, 9), lists(9)[index].slice())
        assert.deepEqual(source, lists(2)[index])
        writes++
      }
    }
  }
  process.stdout.write(String(writes))`

test.each(['closure', 'jit'])("%s copies arrays React Native's way as slice does, cold and hot", (engine) => {
  const flags = ['--input-type=module', '--eval', writingAsOnHermes(engine)]
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8', cwd: import.meta.dirname })).toBe('9000')
})
