import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { DESKTOP, PHONE, type User } from './user.js'

interface Country {
  readonly cca3: string
  readonly name: object
}

const countries: Country[] = JSON.parse(
  readFileSync(createRequire(import.meta.url).resolve('world-countries/countries.json'), 'utf8'),
)

/** 0.6 MB minified, in many scripts, and twice that with indentation. */
const LAYOUTS = { pretty: 2, minified: 0 }

export async function realDocument(user: User): Promise<void> {
  const { page } = user
  const renamed = countries.map((each) =>
    each.cca3 === 'ZMB' ? { ...each, name: { ...each.name, official: 'Grace' } } : each,
  )
  for (const [screen, size] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
    for (const [layout, indent] of Object.entries(LAYOUTS)) {
      await page.setViewportSize(size)
      await page.fill('#path', "[cca3='NOR'].name.official")
      await user.open(`${layout}.json`, Buffer.from(JSON.stringify(countries, null, indent)))
      await user.shows('file-name', layout)
      await user.seesInEditor('Kingdom of Norway')

      await page.fill('#path', '*.capital[0]')
      await user.seesInEditor('Oranjestad')
      await page.press('#path', 'Shift+Enter')
      await user.seesInEditor('Harare')

      await page.fill('#path', "[cca3='ZMB'].name.official")
      await user.seesInEditor('Republic of Zambia')
      assert.equal(await page.evaluate(() => scrollY), 0)
      await user.picture(`${layout}-${screen}`)
      const expected = JSON.stringify(renamed, null, indent)
      assert.ok((await user.copy('result')) === expected, 'The copy is not the whole result.')
      assert.ok((await user.save()).text === expected, 'The file is not the whole result.')
      await page.evaluate(() => scrollTo(0, 0))
    }
  }
  await user.picture('whole-phone', true)
}

/** A paste leaves the cursor at the end, far from what there is to see. */
export async function pastedDocument(user: User): Promise<void> {
  await user.page.fill('#path', "[cca3='FRA'].name.official")
  for (const indent of Object.values(LAYOUTS)) {
    const text = JSON.stringify(countries, null, indent)
    await user.paste(text)
    await user.seesInEditor('French Republic')
    await user.paste(text.replace('"Oslo"', 'NaN'))
    await user.seesInEditor('N', 'mistake')
  }
  await user.picture('mistake-minified')
}

export async function manyRows(user: User): Promise<void> {
  const rows = Array.from({ length: 40_000 }, (_, id) => ({ id, name: `row ${id}` }))
  await user.paste(JSON.stringify(rows, null, 2))
  await user.page.fill('#path', '[id=39999].name')
  await user.seesInEditor('row 39999')
  await user.page.fill('#path', '*.id')
  await user.page.selectOption('#operation', 'collect')
  assert.deepEqual(
    JSON.parse(await user.copy('result')),
    rows.map(({ id }) => id),
  )
  await user.picture('many-rows')
}

export async function oneVeryLongLine(user: User): Promise<void> {
  const copies = Object.fromEntries(Array.from({ length: 6 }, (_, n) => [`copy${n}`, countries]))
  await user.open('long.json', Buffer.from(JSON.stringify(copies)))
  await user.shows('file-name', 'long.json')
  for (const [copy, code, name] of [
    [4, 'ZMB', 'Republic of Zambia'],
    [1, 'NOR', 'Kingdom of Norway'],
    [5, 'ZWE', 'Republic of Zimbabwe'],
  ] as const) {
    await user.page.fill('#path', `copy${copy}[cca3='${code}'].name.official`)
    await user.seesInEditor(name)
  }
}

export async function stepNamesStayWhole(user: User): Promise<void> {
  await user.page.setViewportSize({ width: 1280, height: 800 })
  await user.open('countries.json', Buffer.from(JSON.stringify(countries)))
  await user.page.fill('#path', '*.translations*.official')
  await user.shows('steps', '.translations')
  await user.picture('steps-1280')
  const lines = await user.page.locator('#steps td:first-child').evaluateAll((cells) =>
    cells.map((cell) => {
      const range = document.createRange()
      range.selectNodeContents(cell)
      return range.getClientRects().length
    }),
  )
  assert.deepEqual(lines, [1, 1, 1, 1])
}
