import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Job } from './cell.js'
import { HELP, type Options, parseOptions } from './options.js'
import { summaryChart } from './report/chart.js'
import { htmlReport } from './report/html.js'
import { textReport } from './report/text.js'
import { readResults, UsageError } from './results.js'
import { runPlan } from './runner.js'

function showProgress(done: number, total: number, { scenario, input, contender }: Job): void {
  const line = `[${done + 1}/${total}] ${scenario}, ${input}`
  if (process.stderr.isTTY) process.stderr.write(`\u001B[2K${line}: ${contender.name}\r`)
  else if (contender.role === 'baseline') console.error(line)
}

function main({ from, compare, out, plan }: Options): void {
  // Whatever can be wrong with the files shows before the run, not minutes later.
  const saved = compare ? readResults(compare) : undefined
  mkdirSync(out, { recursive: true })
  const results = from ? readResults(from) : runPlan(plan(), showProgress)
  // Named by its time, so that no run overwrites another.
  const stem = join(out, `${results.date.slice(0, 19)} ${results.runtime}`.toLowerCase().replace(/\W/g, '-'))
  const files = new Map([
    [`${stem}.html`, htmlReport(results, saved)],
    [`${stem}.svg`, `${summaryChart(results)}\n`],
  ])
  if (!from) files.set(`${stem}.json`, `${JSON.stringify(results, null, 2)}\n`)
  for (const [file, text] of files) writeFileSync(file, text)
  if (process.stderr.isTTY) process.stderr.write('\u001B[2K')
  console.log(
    `${textReport(results, saved)}\n\n${Array.from(files.keys(), (file) => `Wrote ${file}`).join('\n')}`,
  )
}

try {
  const options = parseOptions(process.argv.slice(2))
  if (options.help) console.log(HELP)
  else main(options)
} catch (error) {
  if (!(error instanceof UsageError)) throw error
  console.error(error.message)
  process.exitCode = 2
}
