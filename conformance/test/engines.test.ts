import { createJit } from '@refracto/jit'
import { expect, test } from 'vitest'
import { checkEngine } from '../src/index.js'
import { checkBatch } from '../src/properties/batch.js'
import { Runner } from '../src/runner.js'
import { engines } from './engines.js'

const options = { seed: Number(process.env.SEED ?? 1), runs: Number(process.env.RUNS ?? 100) }

test.each([...engines, ['jit, changing tier on the way', createJit(2)]])('%s conforms', (_, optic) => {
  expect(() => checkEngine(optic, options)).not.toThrow()
})

test('a batch of mixed engines is the same as its updates one by one', () => {
  expect(() =>
    checkBatch(new Runner(options), ...engines.map(([, optic]) => optic).toReversed()),
  ).not.toThrow()
})
