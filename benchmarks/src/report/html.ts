import type { Results } from '../results.js'
import { escapeMarkup, rowChart, summaryChart } from './chart.js'
import { rowsOf, type Table } from './rows.js'
import { adviceOn, inputTable, summaryTables } from './summary.js'
import { cellTables, comparisonTables, describeRun } from './tables.js'

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #24292f; background: #fff; max-width: 86rem; margin: 2rem auto; padding: 0 1rem }
svg { max-width: 100% }
.charts { display: flex; flex-wrap: wrap; gap: 1rem; align-items: start }
.scroll { overflow-x: auto }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; margin-bottom: 2rem }
caption { text-align: left; font-weight: bold; white-space: pre-line; padding: .5rem 0 }
th, td { padding: .15rem .5rem; text-align: right; white-space: nowrap; border-bottom: 1px solid #d0d7de }
tr > :first-child { text-align: left }`

function draw({ title, rows }: Table): string {
  const lines = rows.map((row, index) => {
    const tag = index ? 'td' : 'th'
    return `<tr>${row.map((cell) => `<${tag}>${escapeMarkup(cell)}</${tag}>`).join('')}</tr>`
  })
  return `<div class="scroll"><table><caption>${escapeMarkup(title)}</caption>\n${lines.join('\n')}\n</table></div>`
}

/** One page that needs no script and no other file. */
export function htmlReport(results: Results, saved?: Results): string {
  const rows = rowsOf(results)
  const versions = results.contenders.flatMap(({ name, version }) => (version ? [`${name} ${version}`] : []))
  const tables = [...summaryTables(results), inputTable(results), ...cellTables(results)]
  if (saved) tables.push(...comparisonTables(results, saved))
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>refracto benchmark</title>
<style>${STYLE}</style>
<h1>refracto benchmark</h1>
<p>${escapeMarkup(describeRun(results).join('; '))}.<br>${escapeMarkup(versions.join(', '))}</p>
<p>Every figure is a ratio to handwritten spread code in the same run, so less is better. Chained feeds each result
into the next call; fixed reuses one input. ± is half the distance between the quartiles.</p>
<p>${escapeMarkup(adviceOn(results) ?? '')}</p>
${rows.some(({ group }) => ['application', 'real', 'write'].includes(group)) ? summaryChart(results) : ''}
${tables
  .filter((table) => table.rows.length > 1)
  .map(draw)
  .join('\n')}
<h2>Scenarios</h2>
<div class="charts">
${rows.map((row) => rowChart(results, row)).join('\n')}
</div>
</html>
`
}
