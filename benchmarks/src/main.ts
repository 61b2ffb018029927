import { mkdirSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { UsageError } from '@refracto/tooling/usage'
import { emit } from './application/emit.js'
import { callersFolder, HELP, type Options, parseOptions } from './options.js'
import { summaryChart } from './report/chart.js'
import { htmlReport } from './report/html.js'
import { inert, textReport } from './report/text.js'
import { readResults } from './results.js'
import { runPlan } from './runner.js'

function shortest(file: string): string {
  const nearby = relative(callersFolder, file)
  return nearby.length < file.length ? nearby : file
}

async function main({ from, compare, out, sections, plan }: Options): Promise<void> {
  // Whatever can be wrong with the files shows before the run, not minutes later.
  const saved = compare ? readResults(compare) : undefined
  mkdirSync(out, { recursive: true })
  const results = from ? readResults(from) : await runPlan(await plan(console.error), console.error)
  // Named by its time, so that no run overwrites another.
  const stem = join(out, `${results.date.slice(0, 19)} ${results.runtime}`.toLowerCase().replace(/\W/g, '-'))
  const files = new Map([
    [`${stem}.html`, htmlReport(results, saved)],
    [`${stem}.svg`, `${summaryChart(results)}\n`],
  ])
  if (!from) files.set(`${stem}.json`, `${JSON.stringify(results, null, 2)}\n`)
  for (const [file, text] of files) writeFileSync(file, text)
  const written = Array.from(files.keys(), (file) => `Wrote ${shortest(file)}`)
  console.log(`${textReport(results, saved, sections)}\n\n${written.join('\n')}`)
}

async function emitTo(folder: string, { plan }: Options): Promise<void> {
  const { applications, authors } = await plan(console.error)
  for (const written of emit(applications, authors, folder)) console.log(`Wrote ${shortest(written)}`)
}

try {
  const options = parseOptions(process.argv.slice(2))
  if (options.help) console.log(HELP)
  else if (options.types) console.log((await import('./type-cost.js')).typeCostReport())
  else if (options.emit) await emitTo(options.emit, options)
  else await main(options)
} catch (error) {
  if (!(error instanceof UsageError)) throw error
  console.error(error.message.split('\n').map(inert).join('\n'))
  process.exitCode = 2
}
