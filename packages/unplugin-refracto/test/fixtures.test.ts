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
    .map(([index, line]) => [index + 1, /\) \/\/ (.*)/.exec(line)?.[1]])
    .filter(([, reason]) => reason)
  const { code, findings } = compile(text)
  expect(findings).toMatchObject(
    reasons.map(([line, reason]) => ({ line, compiled: false, reason: expect.stringContaining(reason) })),
  )
  expect(code).not.toContain('refracto/compiled')
})

const modules = { refracto, 'refracto/compiled': compiled, 'refracto/draft': draft, 'refracto/immer': immer }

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
      return load(code)(modules).run()
    } catch (error) {
      return `${error.name}: ${error.message}`
    }
  })
}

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
    'a compiled update that reaches a batch',
    "const updates = [root.prop('rows').set([{}]), root.prop('rows').each().prop('n').modify(add(1))]\nexport const run = () => batch(...updates)({})",
    expect.stringContaining('rows*.n'),
  ],
])('compiled code has %s', (_, body, expected) => {
  const [written, ...others] = outcomesOf(body)
  expect(written).toEqual(expected)
  expect(others).toEqual([written, written])
})

test('refracto/compiled keeps all that published code may import', () => {
  const released = `MISS closeUp copyAsImmer copyOf curried finishAsImmer isDirect isObject isPlain isPlainArray isSame isSlot
    located resume slotIn stepsIn suitsImmer without`
  expect(Object.keys(compiled)).toEqual(expect.arrayContaining(released.split(/\s+/)))
})
