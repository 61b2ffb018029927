import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Orders, Outcome } from '../cell/in-hermes.js'
import type { Job } from '../cell/job.js'
import { quartiles } from '../cell/measure.js'
import type { Cell } from '../results.js'
import { times } from '../scenario.js'
import type { Heat, Timekeeper } from './host.js'
import { Compiler } from './react-native.js'

const DRIVER = "export * from './cell/in-hermes.ts'"

/** The two modules of a job's `Entry`. */
function modulesOf({ origin, contender: { name, role } }: Job, folder: string): string[] {
  if ('reducers' in origin)
    return [origin.reducers, origin.handwritten].map((file) => readFileSync(join(folder, file), 'utf8'))
  const scenario =
    'moves' in origin
      ? "export * from './paths/own-scenario.ts'"
      : `export { default } from './scenarios/${origin.file}.ts'`
  const engine = `import * as engine from 'refracto/${name}'
import { adaptEngine } from './libraries/engine.ts'
export const { library, exercise } = adaptEngine(engine)`
  return [scenario, role === 'engine' ? engine : `export * from './libraries/${name}.ts'`]
}

function scriptFor(jobs: readonly Job[], { inputs, cold, effort }: Heat, compiler: Compiler): string {
  const orders: Orders = { inputs, cold, effort }
  // A heat's jobs have one text, which is large.
  const entries = jobs.map((job) => {
    const modules = modulesOf(job, compiler.folder).map((text) => compiler.exportsOf(text))
    const { origin, contender } = job
    return `{
job: Object.assign({ text: text }, ${JSON.stringify({ origin, contender })}),
load: function () { return [${modules.join(', ')}] }
}`
  })
  return `var text = ${JSON.stringify(jobs[0]?.text)};
print(JSON.stringify(${compiler.exportsOf(DRIVER)}.run([${entries.join(', ')}], ${JSON.stringify(orders)})))`
}

/** Compiles to optimised bytecode, as a release build does, and runs that in `count` fresh processes. */
function execute(hermes: string, script: string, count: number, folder: string): Outcome[][] {
  const [source, bytecode] = [join(folder, 'heat.js'), join(folder, 'heat.hbc')]
  writeFileSync(source, script)
  execFileSync(hermes, ['-w', '-O', '-emit-binary', '-out', bytecode, source])
  return times(count, () => JSON.parse(execFileSync(hermes, ['-w', '-b', bytecode], { encoding: 'utf8' })))
}

/** Each job's outcomes: one from a shared process, or if the heat is cold, one from each process of its own. */
function outcomesOf(hermes: string, heat: Heat, compiler: Compiler): Outcome[][] {
  const run = (jobs: readonly Job[], count: number): Outcome[] =>
    execute(hermes, scriptFor(jobs, heat, compiler), count, compiler.folder).flat()
  return heat.cold
    ? heat.jobs.map((job) => run([job], heat.effort.coldStarts))
    : run(heat.jobs, 1).map((outcome) => [outcome])
}

function cellsOf(
  { scenario, inputs, jobs }: Heat,
  outcomes: readonly Outcome[][],
  onNote: (line: string) => void,
): Cell[] {
  const cells: Cell[] = []
  for (const [index, { contender }] of jobs.entries()) {
    const own = outcomes[index] ?? []
    const failure = own.find((outcome) => 'cannotRun' in outcome || 'error' in outcome)
    if (!failure) {
      for (const [at, input] of inputs.entries()) {
        const samples = own.flatMap((outcome) => ('samples' in outcome ? (outcome.samples[at] ?? []) : []))
        cells.push({ scenario, input, contender: contender.name, ...quartiles(samples), bytes: null })
      }
      continue
    }
    const reason = 'error' in failure ? failure.error : failure.cannotRun
    // Handwritten code and peers may use what Hermes lacks. refracto may not.
    if (contender.role === 'baseline') {
      onNote(`Left out ${scenario}, whose handwritten code fails on Hermes: ${reason}`)
      return []
    }
    if (contender.role !== 'peer') throw new Error(`${contender.name} failed in ${scenario}:\n${reason}`)
    onNote(`Left out ${contender.name}, which fails on Hermes: ${reason}`)
  }
  return cells
}

export function openHermes(hermes: string, folder: string, onNote: (line: string) => void): Timekeeper {
  const version = /Hermes release version: (\S+)/.exec(
    execFileSync(hermes, ['--version'], { encoding: 'utf8' }),
  )
  const compiler = new Compiler(folder)
  return {
    name: `Hermes ${version?.[1]}`,
    async time(heat) {
      if (heat.cold && !heat.jobs.some(({ origin }) => 'reducers' in origin)) {
        onNote(`Left out ${heat.scenario}: one call is too short for Hermes's clock.`)
        return []
      }
      await compiler.compile([DRIVER, ...heat.jobs.flatMap((job) => modulesOf(job, folder))])
      return cellsOf(heat, outcomesOf(hermes, heat, compiler), onNote)
    },
  }
}
