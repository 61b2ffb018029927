// Random programs, as text. Each exports `run(source, log)`, and most of each goes along what the sources have.

import fc from 'fast-check'

export type Text = fc.Arbitrary<string>

export const oneOf = (...texts: string[]): Text => fc.constantFrom(...texts)

/** Fills each `§` of a template with a piece. */
export const filled = (template: string, ...pieces: Text[]): Text =>
  fc.tuple(...pieces).map((texts) => texts.reduce((text, piece) => text.replace('§', () => piece), template))

/** An argument, perhaps with an effect, so that the order of evaluation shows. */
const argument = (values: Text): Text =>
  fc.oneof(
    { weight: 3, arbitrary: values },
    filled('log(§)', values),
    filled('await log(§)', values),
    filled('(log(0), §)', values),
    oneOf('ticks.next'),
  )

const index = argument(oneOf('0', '1', '1', 'one', '-1', '7', '"0"', '"x"', 'undefined', '0.5'))
const key = argument(oneOf('"x"', '"x"', '"y"', '"absent"', '"__proto__"', '"toString"', '1', 'null'))
const id = argument(oneOf('1', '2', 'one', '9', 'undefined'))
const value = argument(oneOf('1', '2', 'NaN', '-0', 'undefined', 'null', '"text"', 'shared', '{ n: 1 }'))
const test = argument(
  oneOf(
    '(row) => log(row?.id) === 2',
    '(row, at) => log(at) !== 0',
    'isEven',
    'Boolean',
    'undefined',
    '() => fail()',
  ),
)
const update = argument(
  oneOf(
    '(n) => log(n)',
    '(n) => [log(n)]',
    '() => undefined',
    'add(1)',
    'add(0)',
    'toggle',
    '() => fail()',
    '5',
  ),
)

/** The steps from each sort of value, each with the sort that it leads to. */
const STEPS: Record<string, [Text, string][]> = {
  state: [
    [
      oneOf(
        ".prop('rows')",
        ".prop('rows')",
        ".prop('rows').defined()",
        ".prop('absent').orElse([{ id: 2 }])",
      ),
      'rows',
    ],
    [oneOf(".prop('byKey')", ".prop('byKey').orElse({})"), 'record'],
    [
      oneOf(
        ".prop('user')",
        ".prop('a-b')",
        ".prop('absent')",
        ".prop('absent').defined()",
        ".prop('absent').orElse(shared)",
      ),
      'row',
    ],
  ],
  rows: [
    [filled('.at(§)', index), 'row'],
    [oneOf('.each()'), 'row'],
    [filled('.each(§)', test), 'row'],
    [filled('.find(§)', test), 'row'],
    [oneOf(".prop('length')"), 'leaf'],
  ],
  record: [
    [filled('.at(§)', key), 'row'],
    [filled('.entry(§)', key), 'row'],
    [oneOf('.each()'), 'row'],
  ],
  row: [
    [oneOf(".prop('n')", ".prop('n')", ".prop('absent')", ".entry('n')", ".prop('constructor')"), 'leaf'],
    [oneOf(".prop('cells')"), 'rows'],
    [
      fc.oneof(
        filled('.when(§)', test),
        filled(".variant('id', §)", id),
        oneOf('.defined()', '.orElse(shared)'),
      ),
      'row',
    ],
  ],
  leaf: [[fc.oneof(oneOf('.defined()', '.orElse(0)'), filled('.when(§)', test)), 'leaf']],
}

function steps(sort: string, depth: number): fc.Arbitrary<string[]> {
  const longer = (STEPS[sort] ?? []).map(([step, next]) =>
    step.chain((text) => (depth ? steps(next, depth - 1) : fc.constant([])).map((rest) => [text, ...rest])),
  )
  const stop = {
    weight: sort === 'leaf' ? 4 : sort === 'state' ? 0 : 1,
    arbitrary: fc.constant<string[]>([]),
  }
  return fc.oneof(stop, { weight: 4, arbitrary: fc.oneof(...longer) })
}

const operation = fc.oneof(
  filled(
    '.§(§)',
    oneOf('get', 'preview', 'matches', 'collect', 'remove', 'remove'),
    argument(oneOf('source')),
  ),
  filled('.set(§, §)', argument(oneOf('source')), value),
  filled('.modify(§, §)', argument(oneOf('source')), update),
  fc.oneof(filled('.set(§)(source)', value), filled('.modify(§)(source)', update)),
)

export interface Program {
  /** What stands at the top of the module, and at the top of the function. */
  readonly top?: string
  readonly before?: string
  readonly expression: string
}

const chain = fc
  .tuple(steps('state', 5), fc.nat(3), fc.nat(4), operation)
  .map(([all, where, cut, last]): Program => {
    const [held, rest] = [all.slice(0, cut).join(''), all.slice(cut).join('')]
    const declaration = `const held = optic()${held}`
    if (where === 0) return { expression: `R.optic()${held}${rest}${last}` }
    if (where === 1 || /await/.test(held)) return { before: declaration, expression: `held${rest}${last}` }
    return { top: declaration, expression: `held${rest}${last}` }
  })

const PATHS = [
  'rows[$].n',
  'rows[id=$].n',
  'rows*.cells*.n',
  'rows.0.cells[$]?.n',
  'byKey[$].n',
  'user?.as(id=1).n',
  "'a-b'.n",
  'rows[id=2]',
  'rows*.as(id=2)',
  'absent.n',
  'rows[-1].cells*',
]

const path = fc
  .tuple(
    oneOf('optic()', 'root', 'root', 'imported.root', 'inner', 'notAnOptic', 'imported.absent'),
    oneOf(...PATHS),
    fc.oneof(index, id, key),
    operation,
  )
  .map(([root, text, hole, last]): Program => ({
    expression: `at(${root}, ${JSON.stringify(text)}${text.includes('$') ? `, ${hole}` : ''})${last}`,
  }))

/** Each runs code of the program's, with no call in sight, or shows that some has run. */
const effectful = oneOf(
  'ticks.next',
  'ticks.next',
  'trapped.next',
  'ticks.fails',
  'ticks.next.absent.at',
  'ticks.produced',
  'count',
  'local.next',
  'moved',
  'counted',
  'counted + 1',
  '-counted',
  'Math.max(counted, ticks.next)',
  '`${counted}${ticks.next}`',
  '{ ...spread }',
  '{ ...spread, n: ticks.next }',
  '{ [counted]: ticks.next }',
  '[made, ticks.next]',
  'made',
  'd.user.n + ticks.next',
  'd.user.n > counted ? ticks.next : 0',
  'd.absent?.[ticks.next]',
  'd.rows[ticks.next].n + ticks.next',
  'ticks.next + d.rows[ticks.next].n',
  'd.absent && d.rows[ticks.next].n',
  'd.rows.findIndex((each) => each.id === ticks.next)',
)

const row = oneOf(
  'd.rows[0]',
  'd.rows[one]',
  'd.rows[1].cells[0]',
  'd.user',
  'd.user',
  "d['a-b']",
  'd.byKey[name]',
  'd.byKey.x',
  'd.rows[action.at]',
  'd.rows[ticks.next]',
  'd.absent.cells[ticks.next]',
  'd.absent',
  'row',
  'row',
)
const field = fc.oneof(
  { weight: 6, arbitrary: filled('§.§', row, oneOf('n', 'n', 'id', 'absent')) },
  oneOf('d.user', 'd.absent', 'd.rows[one]', 'd.rows[7]', 'd.byKey[name]', 'd.byKey[odd]', 'd.user.cells'),
)
const operand = fc.oneof(
  {
    weight: 4,
    arbitrary: oneOf(
      '0',
      '1',
      '2',
      'one',
      'undefined',
      'action.at',
      '`${one}a`',
      'd.rows.length',
      'Math.max(one, 2)',
      'shared',
      'source.user',
      '{ n: 1, cells: [] }',
      '[]',
    ),
  },
  { weight: 2, arbitrary: field },
  { weight: 4, arbitrary: effectful },
  oneOf('log(1)', 'action.absent.at', '-one', 'one > 0 ? 2 : shared'),
)
const write = fc.oneof(
  {
    weight: 4,
    arbitrary: filled('§ § §', field, oneOf('=', '=', '=', '+=', '-=', '??=', '||=', '&&='), operand),
  },
  filled('§§', field, oneOf('++', '--')),
  filled('delete §', field),
  filled('§.push(§)', oneOf('d.rows', 'd.user.cells', 'row.cells', 'd.absent'), operand),
)
const condition = fc.oneof(
  field,
  filled('!§', row),
  filled('§ === §', field, operand),
  oneOf('row', 'row', 'd.user == null', 'one', 'ticks.next > 1'),
)
const statement = fc.oneof(
  { weight: 5, arbitrary: write },
  filled('if (§) §', condition, write),
  filled('if (§) { § } else { § }', condition, write, write),
  filled('if (§) return', condition),
)
const alias = oneOf(
  'd.rows.find((each) => each.id === 2)',
  'd.rows.find((each) => each.id === action.at)',
  'd.rows.find((each) => each.id === ticks.next)',
  'd.rows.find((each) => ticks.next > each.n)',
  'd.rows.find((each) => each.n > 9)',
  'd.user',
  'd.rows[one]',
)

const LOCALS = 'let moved = 0\nconst local = { get next() { return log(++moved) } }'

const recipe = fc
  .tuple(
    oneOf(
      'produce(§, ¶)',
      'immer.produce(§, ¶)',
      'immer.produce(§, ¶)',
      'draft(¶)(§)',
      'immer.produce(¶)(§)',
    ),
    argument(oneOf('source')),
    alias,
    fc.array(statement, { minLength: 1, maxLength: 3 }),
  )
  .map(([call, source, row, statements]): Program => {
    const body = statements.join('\n')
    const constants = Object.entries({ row, made: '{ n: 0 }' })
      .filter(([name]) => new RegExp(`\\b${name}\\b`).test(body))
      .map(([name, init]) => `const ${name} = ${init}\n`)
    return {
      before: LOCALS,
      expression: call.replace('§', source).replace('¶', () => `(d) => {\n${constants.join('')}${body}\n}`),
    }
  })

/** Names that the compiler might want for itself, or take for refracto's. */
const shadows = oneOf(
  '',
  '',
  'const Object = 1, Array = 2, path = 3, value = 4, base = 5, _isPlain = 6, _recipe = 7, part0 = 8',
)

export const moduleOf = (programs: fc.Arbitrary<Program>): Text =>
  fc.tuple(programs, shadows, shadows).map(
    ([
      { top = '', before = '', expression },
      outer,
      inner,
    ]) => `import { add, optic, path as at, toggle } from 'refracto'
import * as R from 'refracto/jit'
import { draft, produce } from 'refracto/draft'
import * as immer from 'refracto/immer'
import { action, fail, imported, inner, isEven, log, look, name, notAnOptic, odd, one, pass, root, shared } from 'outside'
import { count, counted, spread, ticks, trapped } from 'effects'
${outer}
${top}
export async function run(source) {
${inner}
${before}
return [${expression}]
}`,
  )

/** A recipe that is one assignment, and so becomes spreads. */
const assignment = fc
  .tuple(
    oneOf('produce(source, ¶)', 'immer.produce(source, ¶)', 'draft(¶)(source)', 'immer.produce(¶)(source)'),
    fc.oneof(
      field.filter((text) => !text.startsWith('row')),
      oneOf('d.rows[minus]', 'd.rows[one].cells[one]', 'd.byKey[one]'),
    ),
    fc.oneof(
      filled(
        '§ §',
        oneOf('=', '=', '+='),
        fc.oneof(effectful, oneOf('0', '-0', '1', 'one', 'undefined', 'shared', 'source.user')),
      ),
      oneOf('++'),
    ),
  )
  .map(([call, target, rest]) => call.replace('¶', () => `(d) => { ${target} ${rest} }`))
  .map((expression): Program => ({ before: `${LOCALS}, made = {}, minus = -1`, expression }))

/** A factory of the module, and a path that no operation follows. */
const factory = fc
  .tuple(
    oneOf(
      "const made = (id) => at(root, 'rows[id=$]', id)",
      "function made(id) { return optic().prop('rows').at(id) }",
      "const made = (id) => optic().prop('rows').find((row) => log(row?.id) === id)",
      "const made = (id) => at(inner, 'rows[$]', id)",
      "const rows = optic().prop('rows'), made = (id) => rows.at(log(id))",
      "const of = (key) => at(root, 'rows[$]', key), made = (id) => of(id).defined()",
      "const made = (id) => [at(root, 'rows[0..1].cells[id=$]', id)][0]",
      "const made = (id) => [at(root, 'user.(n, cells[$])', id)][0]",
    ),
    id,
    operation,
  )
  .map(([top, hole, last]): Program => ({ top, expression: `made(${hole}).prop('n')${last}` }))

export const PROGRAMS = {
  chains: moduleOf(chain),
  paths: moduleOf(path),
  factories: moduleOf(factory),
  recipes: moduleOf(recipe),
  assignments: moduleOf(assignment),
}
