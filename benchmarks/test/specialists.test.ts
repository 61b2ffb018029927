import { describe, expect, test } from 'vitest'
import { scenarios } from '../src/catalogue.js'
import { SPECIALISTS } from '../src/contenders.js'
import { verify } from '../src/verify.js'

describe.each(SPECIALISTS)('$name', ({ name, library }) => {
  test.each(scenarios.filter(({ operations }) => operations[library]))(
    'agrees with handwritten in $name',
    async (scenario) => {
      const adapter = await import(`../src/libraries/${name}.ts`)
      expect(() => verify(scenario.operations[library](adapter.library), scenario)).not.toThrow()
    },
  )
})
