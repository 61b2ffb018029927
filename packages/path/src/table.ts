import { printable, truncate, widthOf } from './text.js'

const WIDEST_CELL = 64

const BORDERS = {
  unicode: { top: '┌┬┐', middle: '├┼┤', bottom: '└┴┘', across: '─', down: '│', ellipsis: '…' },
  ascii: { top: '+++', middle: '+++', bottom: '+++', across: '-', down: '|', ellipsis: '...' },
}

/** Draws a table whose first row is its heading. Long cells are cut, and every row stays on one line. */
export function table(rows: readonly (readonly string[])[], ascii: boolean): string {
  const { top, middle, bottom, across, down, ellipsis } = BORDERS[ascii ? 'ascii' : 'unicode']
  const [heading = [], ...body] = rows.map((row) =>
    row.map((cell) => truncate(printable(cell, ascii), WIDEST_CELL, ellipsis)),
  )
  const widths = heading.map((title, column) =>
    Math.max(title.length, ...body.map((row) => widthOf(row[column] ?? ''))),
  )
  const rule = ([left, joint, right]: string): string =>
    `${left}${widths.map((width) => across.repeat(width + 2)).join(joint)}${right}`
  const line = (row: readonly string[]): string =>
    down + widths.map((width, column) => ` ${pad(row[column] ?? '', width)} ${down}`).join('')
  return [rule(top), line(heading), rule(middle), ...body.map(line), rule(bottom)].join('\n')
}

function pad(cell: string, width: number): string {
  return cell + ' '.repeat(width - widthOf(cell))
}
