import { optic } from '@refracto/closure'
import { data } from '@refracto/conformance/generators/data'
import { choices, follow, plan } from '@refracto/conformance/generators/optics'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { check, explain, path } from './index.js'

const game = { player: { health: 80, ammo: 3 }, enemies: [{ target: null }, { target: null }] }
const at = (text) => path(optic(), text)

test('the table marks where the foci ran out, and on what', () => {
  expect(explain(at('enemies*.target?.name'), game)).toMatchInlineSnapshot(`
    "┌──────────┬───────────┬───────────┬────────────────────────────────────────┐
    │ step     │ kind      │ so far    │ found                                  │
    ├──────────┼───────────┼───────────┼────────────────────────────────────────┤
    │ .enemies │ lens      │ lens      │ [{target: null}, {target: null}]       │
    │ *        │ traversal │ traversal │ 2 foci: {target: null}, {target: null} │
    │ .target  │ lens      │ traversal │ 2 foci: null, null                     │
    │ ?        │ prism     │ traversal │ ← ran out here, on null, null          │
    │ .name    │ lens      │ traversal │                                        │
    └──────────┴───────────┴───────────┴────────────────────────────────────────┘"
  `)
})

test('without a source it shows only the kinds, in ASCII on request', () => {
  expect(explain(at('größe[0]'), undefined, { ascii: true })).toMatchInlineSnapshot(`
    "+------------------+----------+----------+
    | step             | kind     | so far   |
    +------------------+----------+----------+
    | .gr\\u{f6}\\u{df}e | lens     | lens     |
    | [0]              | optional | optional |
    +------------------+----------+----------+"
  `)
})

test('it shows a missing field, the wrong shape and a step that throws', () => {
  expect(explain(at('player.amo'), game)).toContain('undefined: no such field in {health: 80, ammo: 3}')
  expect(explain(at('player.ammo*'), game)).toContain('ran out here: wrong-shape, on 3')
  expect(explain(at('a'), undefined)).toContain('wrong-shape, on undefined')
  expect(
    explain(
      optic().when((value) => value.a.b),
      {},
    ),
  ).toContain('threw TypeError, on {}')
})

test('long, wide and hostile values keep the table aligned', () => {
  const source = {
    名前: '\u001b[2J\n'.repeat(50),
    get broken() {
      throw new Error('no')
    },
  }
  const lines = explain(
    optic()
      .each((_, key) => key !== 'broken')
      .getter((text) => ['漢字'.repeat(99), text])
      .each(),
    { a: source.名前 },
  ).split('\n')
  expect(new Set(lines.map((line) => line.replaceAll(/[漢字]/g, '..').length)).size).toBe(1)
  expect(lines.join('')).not.toContain('\u001b')
  expect(explain(optic().defined(), source)).toContain('throws when it is read')
})

test('any optic on any data gives an aligned ASCII table', () => {
  const property = fc.property(data, choices, (source, picks) => {
    const calls = plan(source, picks).filter(([method]) => method !== 'fold' && method !== 'getter')
    const lines = explain(follow(optic, calls), source, { ascii: true }).split('\n')
    expect(lines).toEqual(
      Array(4 + Math.max(calls.length, 1)).fill(
        expect.stringMatching(new RegExp(`^[ -~]{${lines[0].length}}$`)),
      ),
    )
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test.each([
  ['player.amo', 'ammo'],
  ['player.haelth', 'health'],
  ['Player.ammo', 'player'],
  ['enemies*.taget', 'target'],
  ['player.(health, amo)', 'ammo'],
])('check refuses %s, and suggests %s', (text, suggestion) => {
  const message = expect.stringContaining(`Did you mean "${suggestion}"?\n${explain(at(text), game)}`)
  expect(() => check(at(text), game)).toThrow(expect.objectContaining({ code: 'unknown-field', message }))
})

test('check allows what the optic allows for', () => {
  for (const allowed of [
    at('player.ammo'),
    at('player.title?'),
    at('player.title').orElse(''),
    at("player['title']"),
    at('enemies*.target?.name'),
  ]) {
    expect(check(allowed, game)).toBeUndefined()
  }
  expect(check(at('a'), { a: undefined })).toBeUndefined()
  expect(() => check(at('player.constructor'), game)).toThrow(
    expect.objectContaining({ code: 'unknown-field' }),
  )
  expect(() => check(at('player.ammo.max'), game)).toThrow(expect.objectContaining({ code: 'wrong-shape' }))
})
