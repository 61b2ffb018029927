// `engines.test.ts` runs each engine as it ships. Here each is held in one tier, or has its templates taken away.

import { createClosures } from '@refracto/closure'
import { emptyCaches } from '@refracto/core'
import { createJit } from '@refracto/jit'
import { describe, expect, test } from 'vitest'
import { checkEngine } from '../src/index.js'
import { engines } from './engines.js'

const options = { seed: Number(process.env.SEED ?? 2), runs: Number(process.env.RUNS ?? 30) }

/** Sites without end, but for some requests. Run from source, all the sites of a bank are one function. */
function sitesUnless(isRefused) {
  let asked = 0
  return (bank) => (isRefused(++asked, bank) ? undefined : bank[0])
}

describe('closures conform', () => {
  test.each([
    ['cold', Infinity, () => true],
    ['on sites', 0, () => false],
    ['on sites that other optics took', 3, () => false],
    ['with some of the sites used up', 0, (asked) => asked % 3 === 0],
    ['with all of them used up', 0, () => true],
  ])('%s', (_, threshold, isRefused) => {
    expect(() => checkEngine(createClosures(threshold, sitesUnless(isRefused)), options)).not.toThrow()
  })
})

const emptying = [
  ...engines.filter(([name]) => !name.includes(',')),
  [
    'closure, on sites',
    createClosures(
      0,
      sitesUnless((asked) => asked % 2),
    ),
  ],
  ['jit, compiled', createJit(0)],
]

test.each(emptying)('%s conforms while the tree of templates is emptied under its optics', (_, optic) => {
  let started = 0
  const forgetful = () => {
    if (++started % 5 === 0) emptyCaches()
    return optic()
  }
  expect(() => checkEngine(forgetful, options)).not.toThrow()
})
