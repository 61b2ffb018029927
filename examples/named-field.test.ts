import { expect, test } from 'vitest'
import { setByName } from './named-field.js'

const settings = { editor: { fontSize: 12, rulers: [80] } }

test('a real field is set', () => {
  expect(setByName(settings, 'editor.rulers[0]', 100)).toEqual({ editor: { fontSize: 12, rulers: [100] } })
})

test('a misspelt or inherited one is refused', () => {
  expect(() => setByName(settings, 'editor.fontsize', 14)).toThrow('Did you mean "fontSize"?')
  expect(() => setByName(settings, '__proto__.admin', true)).toThrow('that the source lacks')
})
