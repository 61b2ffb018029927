// Plants faults with Stryker, an area at a time, and fails if the tests catch too few. Name areas to run only those.
// WORKERS says how many processes run tests.

import { Stryker } from '@stryker-mutator/core'
import { AREAS } from './areas.js'

const LEAST_SCORE = 90

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(AREAS)
let [caught, planted] = [0, 0]
for (const name of names) {
  const area = AREAS[name]
  if (!area) throw new Error(`There is no area "${name}". Choose from: ${Object.keys(AREAS).join(', ')}.`)
  process.env.AREA = name
  const mutants = await new Stryker({
    testRunner: 'vitest',
    plugins: ['@stryker-mutator/vitest-runner'],
    vitest: { configFile: 'scripts/mutate/vitest.config.ts', related: false },
    mutate: [...area.code, '!**/*.test.ts'],
    ignorePatterns: ['benchmarks', 'docs', 'reports', 'runtimes', '**/dist'],
    // Stryker would read it with a compiler API that TypeScript 7 lacks.
    tsconfigFile: 'none',
    disableTypeChecks: false,
    cleanTempDir: 'always',
    incremental: true,
    incrementalFile: `reports/${name}.json`,
    reporters: ['progress-append-only', 'html'],
    htmlReporter: { fileName: `reports/${name}.html` },
    timeoutMS: 3000,
    concurrency: Number(process.env.WORKERS ?? 2),
  }).runMutationTest()
  const count = (...statuses: string[]): number =>
    mutants.filter(({ status }) => statuses.includes(status)).length
  const [found, missed] = [count('Killed', 'Timeout'), count('Survived', 'NoCoverage')]
  console.log(`${name}: ${found} of ${found + missed} caught, ${count('Timeout')} of them by timing out.`)
  caught += found
  planted += found + missed
}
const score = (100 * caught) / planted
console.log(`Score: ${score.toFixed(1)}%. The survivors are in reports/.`)
if (score < LEAST_SCORE) process.exitCode = 1
