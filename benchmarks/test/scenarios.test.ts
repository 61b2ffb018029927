import { describe, expect, test } from 'vitest'
import { contenders, scenarios } from '../src/catalogue.js'
import { verify } from '../src/verify.js'

describe.each(contenders)('$name', ({ name, role, library }) => {
  test.each(scenarios.filter(({ operations }) => operations[library]))(
    'agrees with handwritten in $name',
    async (scenario) => {
      const loaded =
        role === 'engine'
          ? await import(/* @vite-ignore */ ['refracto', name].join('/'))
          : (await import(`../src/libraries/${name}.ts`)).library
      expect(() => verify(scenario.operations[library](loaded), scenario)).not.toThrow()
    },
  )
})

test('a wrong result, or a changed source, is refused', () => {
  const scenario = scenarios.find(({ name }) => name === 'write-1')
  expect(() => verify((source) => source, scenario)).toThrow('deep-equal')
  expect(() => verify((source, count) => Object.assign(source, { count }), scenario)).toThrow('deep-equal')
})
