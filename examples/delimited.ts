// A virtual lens: the focus is not stored anywhere, but is one piece of a delimited string.

import { type Lens, optic } from 'refracto'

/** Lawful for lines that have the column, and for values without the delimiter. */
export function column(index: number, delimiter: string): Lens<string, string> {
  return optic<string>().lens(
    (line) => line.split(delimiter)[index] ?? '',
    (line, value) => line.split(delimiter).with(index, value).join(delimiter),
    `column ${index}`,
  )
}

/** The login shell of each line of a passwd file. */
export const shells = optic<string>()
  .iso(
    (file) => file.split('\n'),
    (lines) => lines.join('\n'),
    'lines',
  )
  .each((line) => line !== '')
  .compose(column(6, ':'))
