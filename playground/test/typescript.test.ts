import { transformSync } from 'esbuild'
import fc from 'fast-check'
import * as refracto from 'refracto'
import { describe, expect, test } from 'vitest'
import { compile, compilers } from '../../packages/refracto/test/compile.js'
import { answer } from '../src/answer.js'
import { SAMPLES } from '../src/samples.js'

const CODE_LIKE = '\'"`${a}\\ */ }); throw 1 //\u2028\u202E</script>'
const data = {
  rows: [
    { id: 1, kind: 'admin', on: true, owner: { name: 'Ada' }, tags: ['a', 'b'], note: 'x' },
    { id: 2, kind: 'guest', on: false, owner: null, tags: [] },
  ],
  byId: { 7: { n: 1 }, 8: { n: 'two' } },
  size: { w: 1, h: { min: 2 } },
  mixed: [[1], { a: 1 }],
  [CODE_LIKE]: { ['__proto__']: { toString: 1 } },
}

const PATHS = [
  '',
  '*',
  'rows',
  'rows.length',
  'rows*',
  'rows*.note',
  'rows*.note?',
  'rows*.added',
  'rows*.owner?',
  'rows*.owner?.name',
  'rows*.tags*',
  'rows[1].tags*.x',
  'rows[-1].id',
  'rows.0.owner.name',
  'rows[0..1].on',
  'rows[id=2]',
  'rows[id=2].id',
  'rows[id=9].kind',
  'rows[on=true].tags[0]',
  "rows*.as(kind='admin')",
  "rows*.as(kind='admin').owner.name",
  'rows*.as(on=true).as(id=1).note',
  "rows*.owner.as(name='Ada')",
  'rows[id=1].(kind, owner.name)',
  'byId*.n',
  'byId[7].n',
  "byId['7']",
  "byId.'7'.n",
  "size['d'].x",
  'size.(w, h.min)',
  'size.(w, h.(min, max))',
  'mixed**',
  `${refracto.optic().prop(CODE_LIKE)}.__proto__.toString`,
]
const VALUES = [
  null,
  'x',
  [0, { a: [] }],
  { id: 3, kind: 'admin', ['__proto__']: { [CODE_LIKE]: CODE_LIKE } },
]

const questionsOn = (source, path, values) => [
  ...['collect', 'remove'].map((operation) => ({ text: JSON.stringify(source), path, operation, value: '' })),
  ...values.map((value) => ({
    text: JSON.stringify(source),
    path,
    operation: 'set',
    value: JSON.stringify(value),
  })),
]

/** Random documents, each with a path that leads some way into it. */
function randomQuestions() {
  const key = fc.constantFrom('a', 'b', 'id', 'a b', '0', 'constructor')
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, 2, 'x', true),
      fc.array(tie('json'), { maxLength: 3 }),
      fc.dictionary(key, tie('json'), { maxKeys: 4, noNullPrototype: true }),
    ),
  }))
  const step = fc.constantFrom(
    ...`.a .b .constructor * * ? [0] ['a'] [0,1] [id=1] .as(id='x') .(a,b)`.split(' '),
  )
  const cases = fc.tuple(json, fc.array(step, { minLength: 1, maxLength: 4 }), json)
  const [seed, numRuns] = [Number(process.env.SEED ?? 1), Number(process.env.RUNS ?? 200)]
  return fc
    .sample(cases, { seed, numRuns })
    .flatMap(([source, steps, value]) => questionsOn(source, steps.join(''), [value]))
}

const cases = [
  ...SAMPLES.flatMap((sample) => questionsOn(sample.data, sample.path, [sample.value])),
  ...PATHS.flatMap((path) => questionsOn(data, path, VALUES)),
  ...randomQuestions(),
]
  .map((question) => ({ question, ...answer(question).texts }))
  .filter(({ result }) => result !== undefined)

function run(typescript) {
  const module = { exports: {} }
  const { code } = transformSync(typescript, { loader: 'ts', format: 'cjs' })
  // oxlint-disable-next-line typescript/no-implied-eval -- the code is what is tested
  new Function('module', 'require', code)(module, () => refracto)
  return module.exports
}

const codeFor = (text, path, value = '0') => answer({ text, path, operation: 'set', value }).texts.typescript

test('every listed path has code', () => {
  expect(PATHS.filter((path) => !cases.some(({ question }) => question.path === path))).toEqual([])
})

describe.each(compilers)('in TypeScript %s', (_, tsc) => {
  test('the code compiles', () => {
    const files = Object.fromEntries(cases.map(({ typescript }, index) => [`case${index}.mts`, typescript]))
    files['wrong.mts'] = codeFor('{"a": 1}', 'a').replace("'a')", "'b')")
    const imports = Object.keys(files).map((name) => `import './${name.replace('.mts', '.mjs')}'`)
    const errors = [...compile(tsc, imports, files).errors.values()].join('').split(/^(?=\S)/m)
    const withCode = errors.map((error) => `${error}${files[error.split('(')[0]]}`)
    expect(withCode.filter((error) => !error.startsWith('wrong.mts'))).toEqual([])
    expect(errors[0]).toContain('is no field')
  })
})

test('the code gives the result that the page shows', () => {
  for (const { question, typescript, result } of cases) {
    const { read, write } = run(typescript)
    const source = JSON.parse(question.text)
    const foci = typescript.includes('focus.collect') ? read(source) : [read(source)]
    const isMiss = !write && typescript.includes('focus.preview') && result === '[]'
    const outcome = write ? write(source) : isMiss ? foci.filter((focus) => focus !== undefined) : foci
    expect([question, JSON.parse(JSON.stringify(outcome))]).toEqual([question, JSON.parse(result)])
  }
})

test('the code for a sample is typed, and short', () => {
  const [{ data, path }] = SAMPLES
  expect(codeFor(JSON.stringify(data), path, '"Grace"')).toBe(`import { optic, path } from 'refracto'

// What the path meets in your document. Put your own type in its place.
type Data = { lists: { cards: { owner: { name: string } | null }[] }[] }

const focus = path(optic<Data>(), 'lists*.cards*.owner?.name')

export const read = (data: Data) => focus.collect(data)
export const write = (data: Data): Data => focus.set(data, 'Grace')
`)
})

test('only odd paths are left unchecked by the compiler', () => {
  const untyped = cases.filter(
    ({ question, typescript }) =>
      question.operation === 'collect' &&
      PATHS.includes(question.path) &&
      question.text === JSON.stringify(data) &&
      typescript.includes('text: string'),
  )
  expect(untyped.map(({ question }) => question.path)).toEqual(['size.(w, h.(min, max))', 'mixed**'])
})

test('a 64-bit id is a string in the code, which says why', () => {
  const code = codeFor('[{"id": 9007199254740993, "n": 1}]', '[id=9007199254740993].n', '9007199254740995')
  expect(code).toContain('JSON.parse rounds')
  expect(run(code).write([{ id: '9007199254740992' }, { id: '9007199254740993' }])).toEqual([
    { id: '9007199254740992' },
    { id: '9007199254740993', n: '9007199254740995' },
  ])
})

test('the code reads a file with a 64-bit id itself, and refuses what JSON.parse has rounded', () => {
  const file =
    '[{"id": 9007199254740992, "note": "1e999 \\" 9007199254740993"}, {"id": 9007199254740993, "n": 1}]'
  const { parse, write } = run(codeFor(file, '[id=9007199254740993].n', '2'))
  expect(write(parse(file))).toEqual([
    { id: '9007199254740992', note: '1e999 " 9007199254740993' },
    { id: '9007199254740993', n: 2 },
  ])
  expect(() => write(JSON.parse(file))).toThrow('Use parse(text)')
})

test('collect gives an array, of one focus too', () => {
  const { typescript } = answer({ text: '{"a": 1}', path: 'a', operation: 'collect', value: '' }).texts
  expect(run(typescript).read({ a: 1 })).toEqual([1])
})
