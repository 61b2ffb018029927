import { readFileSync } from 'node:fs'
import * as refracto from 'refracto'
import * as compiled from 'refracto/compiled'
import * as draft from 'refracto/draft'
import * as immer from 'refracto/immer'
import { expect, test } from 'vitest'
import { compileText, compileTree, load } from './run.js'

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

test.each(['chains', 'paths', 'recipes'])('the %s compile to what is beside them', async (name) => {
  const { code, findings } = compileText(fixture(`${name}.input.js`))
  expect(findings.filter((finding) => !finding.compiled)).toEqual([])
  await expect(code).toMatchFileSnapshot(`fixtures/${name}.output.js`)
})

test.each([compileText, compileTree])('each call that is left alone has its reason, in %o', (compile) => {
  const text = fixture('left-alone.js')
  const reasons = [...text.split('\n').entries()]
    .map(([index, line]) => [index + 1, /\),? \/\/ (.*)/.exec(line)?.[1]])
    .filter(([, reason]) => reason)
  const { code, findings } = compile(text)
  expect(findings).toMatchObject(
    reasons.map(([line, reason]) => ({ line, compiled: false, reason: expect.stringContaining(reason) })),
  )
  // Their paths are still parsed.
  expect(
    /import \{([^}]*)\} from .refracto\/compiled/
      .exec(code)[1]
      .match(/\b\w+(?= as)/g)
      .toSorted(),
  ).toEqual(['RARE_PARTS', 'parsedPath'])
})

const modules = { refracto, 'refracto/compiled': compiled, 'refracto/draft': draft, 'refracto/immer': immer }

/** A module whose export changes when a getter is read. */
function counterModule() {
  const counter = {
    count: 0,
    ticks: {
      get next() {
        return ++counter.count
      },
    },
  }
  return counter
}

/** What a module's `run` gives, or throws, as it was written and by each way of compiling it. */
function outcomesOf(body) {
  const text = `import { add, batch, optic, path } from 'refracto'
import { draft } from 'refracto/draft'
import * as immer from 'refracto/immer'
const root = optic()
${body}`
  const results = [compileText(text), compileTree(text)]
  expect(results.map(({ findings }) => findings.some((finding) => finding.compiled))).toEqual([true, true])
  return [text, ...results.map(({ code }) => code)].map((code) => {
    try {
      return load(code)({ ...modules, counter: counterModule() }).run()
    } catch (error) {
      return `${error.name}: ${error.message}`
    }
  })
}

const HIDING =
  'const hiding = () => Object.defineProperties({ inner: {} }, { n: { value: 2 }, part: { value: {} } })\n'
const IDS = 'class Box { n = 0 }\nconst ids = { n: 0, get next() { return ++this.n } }\n'

test.each([
  [
    'a call inside the arguments of another',
    "export const run = () => root.at(root.prop('i').get({ i: 1 })).set(root.each().set([1, 2], 3), 4)",
    [3, 4],
  ],
  [
    "a const's hole as it was when the const was made",
    'let i = 0\nconst first = root.at(i)\ni++\nexport const run = () => first.set([1, 2], 9)',
    [9, 2],
  ],
  [
    'a const inside a function',
    "function f(i) { const row = root.at(i); return row.prop('n').get ? row.preview([5, 6]) : 0 }\nexport const run = () => f(1)",
    6,
  ],
  [
    'a key that is a const',
    "const KEY = 'a b'\nexport const run = () => root.prop(KEY).set({}, 1)",
    { 'a b': 1 },
  ],
  [
    'text that looks like code',
    "export const run = () => root.prop('\"}\\u2028`${a}*/').set({}, 1)",
    { '"}\u2028`${a}*/': 1 },
  ],
  [
    'a reducer with an initial state',
    'const initial = { n: 1 }\nconst reducer = immer.produce((d, by) => { d.n += by }, initial)\nexport const run = () => [reducer(undefined, 2), reducer({ n: 5 }, 1)]',
    [{ n: 3 }, { n: 6 }],
  ],
  [
    "a curried recipe's variables as they are at each call",
    'let by = 1\nconst bump = draft((d) => { d.n += by })\nexport const run = () => { by = 5; return bump({ n: 0 }) }',
    { n: 5 },
  ],
  [
    'writes that cancel out',
    'export function run() { const source = { n: 1 }; return draft((d) => { d.n++; d.n-- })(source) === source }',
    true,
  ],
  [
    'an assigned object, changed in place',
    'export function run() { const user = { n: 1 }; return [draft((d) => { d.user = user; d.user.n++ })({}).user === user, user.n] }',
    [true, 2],
  ],
  [
    'a recipe inside another, which is not frozen',
    'export const run = () => immer.produce({ a: { n: 1 } }, (outer) => { outer.a = immer.produce(outer.a, (d) => { d.n++ }); outer.frozen = Object.isFrozen(outer.a) })',
    { a: { n: 2 }, frozen: false },
  ],
  [
    'what immer cannot draft',
    'const never = false\nexport const run = () => immer.produce(new Date(0), (d) => { if (never) d.n = 1 })',
    expect.stringContaining('A draft is made of'),
  ],
  [
    'strict copies',
    "export function run() { immer.setUseStrictShallowCopy(true); try { return immer.produce(Object.defineProperty({}, 'hidden', { value: 1 }), (d) => { d.n = 1 }).hidden } finally { immer.setUseStrictShallowCopy(false) } }",
    1,
  ],
  [
    'a non-enumerable field, read after a write below its object',
    `${HIDING}export const run = () => draft((d) => { d.inner.x = 1; d.out = d.n })(hiding())`,
    { inner: { x: 1 }, out: 2 },
  ],
  [
    'a non-enumerable field, added to after a write below its object',
    `${HIDING}export const run = () => draft((d) => { d.inner.x = 1; d.n++ })(hiding())`,
    { inner: { x: 1 }, n: 3 },
  ],
  [
    'a non-enumerable field, searched by after a write',
    `${HIDING}export const run = () => draft((d) => { d.rows[1].inner.x = 1; d.at = d.rows.findIndex((row) => row.n === 2) })({ rows: [{}, hiding()] }).at`,
    1,
  ],
  [
    'a non-enumerable field, deleted after a write into it',
    `${HIDING}export const run = () => draft((d) => { d.row.inner.x = 1; delete d.row.n; d.out = d.row.part ? 1 : 0 })({ row: hiding() }).out`,
    0,
  ],
  [
    'a changed non-enumerable field after a new one',
    `${HIDING}export const run = () => Object.keys(draft((d) => { d.part.x = 1; d.added = 1 })(hiding()))`,
    ['inner', 'added', 'part'],
  ],
  [
    'a getter that runs once, though the library takes over',
    `${IDS}export const run = () => draft((d) => { d.id = ids.next; d.box.n = ids.next })({ box: new Box() })`,
    { id: 1, box: { n: 2 } },
  ],
  [
    'a search that the library takes over half-way',
    `${IDS}export const run = () => [draft((d) => { d.at = d.rows.findIndex((row) => row.n === ids.next) })({ rows: [{ n: 0 }, new Box(), { n: 3 }] }).at, ids.n]`,
    [2, 3],
  ],
  [
    'a key that is not read in a branch that is not taken',
    `${IDS}export const run = () => [draft((d) => { d.n ??= d.rows[ids.next] })({ n: 5, rows: [0, 1] }).n, ids.n]`,
    [5, 0],
  ],
  [
    'a variable that a getter assigns to',
    `${IDS}let n = 0\nconst own = { get next() { return ++n } }\nexport const run = () => [{}, new Box()].map((box) => draft((d) => { d.all = [n, own.next, n]; d.box.n = n })({ box }))`,
    [
      { all: [0, 1, 1], box: { n: 1 } },
      { all: [1, 2, 2], box: { n: 2 } },
    ],
  ],
  [
    'an import that a getter assigns to',
    "import { count, ticks } from 'counter'\nexport const run = () => draft((d) => { d.all = [count, ticks.next, count] })({})",
    { all: [0, 1, 1] },
  ],
  [
    'a valueOf that runs once',
    `${IDS}const by = { valueOf: () => ids.next }\nexport const run = () => draft((d) => { d.n += by; d.box.n = by * 10 })({ n: 0, box: new Box() })`,
    { n: 1, box: { n: 20 } },
  ],
  [
    'a spread that runs once',
    `${IDS}export const run = () => draft((d) => { d.ids = { ...ids }; d.box.n = 1 })({ box: new Box() }).ids.next`,
    1,
  ],
  [
    "a getter's recipe inside another, which is not frozen",
    'const store = { get isFrozen() { return Object.isFrozen(immer.produce({}, (d) => { d.n = 1 })) } }\nexport const run = () => immer.produce({}, (d) => { d.frozen = store.isFrozen })',
    { frozen: false },
  ],
  [
    'one object for a const, though the library takes over',
    `${IDS}export function run() { const { a, b } = draft((d) => { const made = {}; d.a = made; d.b = [made, ids.next]; d.box.n = 1 })({ box: new Box() }); return a === b[0] }`,
    true,
  ],
  [
    'a getter that throws only the first time',
    "let isFirst = true\nconst flaky = { get n() { if (!isFirst) return 1; isFirst = false; throw new Error('once') } }\nexport const run = () => immer.produce({}, (d) => { d.n = flaky.n })",
    'Error: once',
  ],
  [
    'a result that is frozen after a getter has thrown',
    'const none = null\nexport function run() { try { immer.produce({}, (d) => { d.n = none.n }) } catch {} return Object.isFrozen(immer.produce({}, (d) => { d.n = 1 })) }',
    true,
  ],
  [
    'a root that is refused before a getter is run',
    `${IDS}export function run() { try { path(ids.root, 'a').set({}, ids.next) } catch { return ids.n } }`,
    0,
  ],
  [
    'a name that is not there, and is never read',
    "export const run = () => immer.produce({}, (d) => { d.v = typeof BUILD === 'undefined' ? 'dev' : BUILD })",
    { v: 'dev' },
  ],
  [
    'a length that was read before a push',
    'export const run = () => immer.produce({ rows: [] }, (d) => { const count = d.rows.length; d.rows.push({}); const index = count; d.at = index }).at',
    0,
  ],
  ['a call just after a keyword', "export function run() { return(root).prop('a').get({ a: 1 }) }", 1],
  [
    'a member after `new`, and one that is a tag',
    'export const run = () => immer.produce({ a: { Make: Array, tag: String.raw } }, (d) => { d.n = new d.a.Make(2).length; d.text = d.a.tag`x` })',
    expect.objectContaining({ n: 2, text: 'x' }),
  ],
  [
    'a draft in a shorthand field, and in a closure',
    'export const run = () => immer.produce({ a: { b: { n: 1 } } }, (d) => { const { a } = d, b = a.b; const bump = () => b.n++; d.held = { b }; bump() })',
    { a: { b: { n: 2 } }, held: { b: { n: 2 } } },
  ],
  [
    'a helper that has other callers',
    'const total = (cart) => cart.rows.reduce((sum, row) => sum + row.n, 0)\nexport const run = () => [total({ rows: [{ n: 2 }] }), immer.produce({ cart: { rows: [{ n: 3 }] } }, (d) => { d.total = total(d.cart) }).total]',
    [2, 3],
  ],
  [
    'a loop that pauses while its list changes',
    "export function run() { const d = immer.createDraft({ rows: [{ n: 1 }, { n: 2 }] }); const turns = (function* (d) { 'use draft'; for (const row of d.rows) { yield; row.n *= 10 } })(d); turns.next(); d.rows.reverse(); turns.next(); return immer.finishDraft(d) }",
    { rows: [{ n: 2 }, { n: 10 }] },
  ],
  [
    'a factory that is given its key, and one that tests by it',
    "const byId = (id) => path(root, 'rows[id=$]', id), byTest = (id) => root.prop('rows').find((row) => row.id === id)\nexport const run = () => [byId, byTest].length && [byId(2).prop('n').preview({ rows: [{ id: 2, n: 5 }] }), byTest(2).remove({ rows: [{ id: 2 }] })]",
    [5, { rows: [] }],
  ],
  [
    'a compiled update that reaches a batch',
    "const updates = [root.prop('rows').set([{}]), root.prop('rows').each().prop('n').modify(add(1))]\nexport const run = () => batch(...updates)({})",
    expect.stringContaining('rows*.n'),
  ],
])('compiled code has %s', (_, body, expected) => {
  const [written, ...others] = outcomesOf(body)
  expect(written).toEqual(expected)
  expect(others).toEqual([written, written])
})

test.each([
  [
    'chains',
    ({ rename, count, clear }) => [
      rename({ rows: [{}] }, 0, 'a'),
      count('a')({ counts: { a: 1 } }),
      clear({ rows: [{ done: true }, {}] }),
    ],
  ],
  [
    'paths',
    ({ vote, radii }) => [
      vote({ rows: [{ id: 1, votes: 1 }] }, 1),
      radii({ shapes: [{ kind: 'circle', radius: 2 }] }),
    ],
  ],
  [
    'recipes',
    ({ rename, open, reducer }) =>
      [
        [{ id: 1, opened: 0, votes: 0 }],
        [Object.assign(Object.create(null), { id: 1, opened: 0, votes: 0 })],
      ].map((rows) => [
        rename({ rows }, 0, 'a'),
        open(1)({ rows, ui: {} }),
        reducer({ rows }, { id: 1, by: 2 }),
      ]),
  ],
])('the %s that the first compiler wrote still run', (name, use) => {
  const imports = { ...modules, 'refracto/jit': refracto, './root.js': { root: refracto.optic() } }
  expect(use(load(fixture(`released/${name}.js`))(imports))).toEqual(
    use(load(fixture(`${name}.input.js`))(imports)),
  )
})

test('refracto/compiled keeps all that published code may import', () => {
  const released = `MISS closeUp copyAsImmer copyOf curried enterImmer finishAsImmer hasHiddenField isDirect isObject isPlain isPlainArray isSame
    isSlot leaveImmer located replay resume slotIn stepsIn suitsImmer without`
  expect(Object.keys(compiled)).toEqual(expect.arrayContaining(released.split(/\s+/)))
})
