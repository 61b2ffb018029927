import type { Results } from '../results.js'
import { applicationColumns, isApplication } from './application.js'
import { BASELINE, formatRatio, formatTime, meanRatio, ratio, type Row, rowsOf, spreadOf } from './rows.js'

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

interface Bar {
  readonly label: string
  readonly role: string
  readonly ratio: number
  readonly note: string
}

const COLOURS = new Map([
  ['baseline', '#24292f'],
  ['engine', '#0969da'],
  ['add-on', '#54aeff'],
  ['peer', '#8c959f'],
])
const [WIDTH, LABELS, NOTES, LINE, HEAD, FOOT] = [560, 150, 130, 20, 34, 26]

/** Horizontal bars on a logarithmic scale, since the ratios span orders of magnitude. They start at handwritten. */
function barChart(title: string, given: readonly Bar[]): string {
  const bars = given.filter((bar) => Number.isFinite(bar.ratio)).toSorted((a, b) => a.ratio - b.ratio)
  const least = Math.log10(Math.min(0.8, ...bars.map((bar) => bar.ratio)))
  const most = Math.log10(Math.max(10, ...bars.map((bar) => bar.ratio)))
  const x = (value: number): number =>
    Math.round(LABELS + ((Math.log10(value) - least) / (most - least)) * (WIDTH - LABELS - NOTES))
  const bottom = HEAD + bars.length * LINE
  const grid = Array.from({ length: Math.floor(most) + 1 }, (_, power) => 10 ** power).map(
    (tick) =>
      `<path d="M${x(tick)} ${HEAD}V${bottom}" stroke="#d0d7de"/><text x="${x(tick)}" y="${bottom + 15}" text-anchor="middle" fill="#57606a">${tick}×</text>`,
  )
  const marks = bars.map(({ label, role, ratio: value, note }, index) => {
    const [y, start, end] = [HEAD + index * LINE, x(Math.min(1, value)), x(Math.max(1, value))]
    return `<text x="${LABELS - 8}" y="${y + 14}" text-anchor="end">${escapeMarkup(label)}</text>
<rect x="${start}" y="${y + 3}" width="${Math.max(2, end - start)}" height="${LINE - 6}" fill="${COLOURS.get(role) ?? 'gray'}"/>
<text x="${end + 8}" y="${y + 14}">${formatRatio(value)}×<tspan fill="#57606a" dx="6">${escapeMarkup(note)}</tspan></text>`
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${WIDTH}" viewBox="0 0 ${WIDTH} ${bottom + FOOT}" font-family="system-ui, sans-serif" font-size="12" fill="#24292f">
<title>${escapeMarkup(title)}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="8" y="20" font-weight="bold">${escapeMarkup(title)}</text>
${[...grid, ...marks].join('\n')}
</svg>`
}

function leadingRows(results: Results): { what: string; rows: readonly Row[] } {
  const [application] = applicationColumns(results)
  if (application)
    return { what: `An application${application.cold ? ', cold' : ''}`, rows: application.rows }
  const inGroup = (group: string): Row[] => rowsOf(results).filter((row) => row.group === group)
  const real = inGroup('real')
  return real.length
    ? { what: 'Real documents', rows: real }
    : { what: 'Small writes', rows: inGroup('write') }
}

/** The means of the first of these that the run has: the application, real documents, small writes. */
export function summaryChart(results: Results): string {
  const { what, rows } = leadingRows(results)
  const bars = results.contenders.map(({ name, role }) => ({
    label: name,
    role,
    ratio: meanRatio(rows, name),
    note: '',
  }))
  return barChart(`${what}: mean time against ${BASELINE}, ${results.runtime} (log scale)`, bars)
}

export function rowChart(results: Results, row: Row): string {
  const bars = results.contenders.map(({ name, role }) => {
    const cell = row.cells.get(name)
    return {
      label: name,
      role,
      ratio: ratio(row, name),
      note: cell ? `${formatTime(cell.median)} ±${Math.round(spreadOf(cell) * 100)}%` : '',
    }
  })
  return barChart(`${row.title} (${isApplication(row) ? row.runtime : row.input})`, bars)
}
