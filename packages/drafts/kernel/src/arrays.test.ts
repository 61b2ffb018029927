import { expect, test } from 'vitest'
import { Draft, draftedElementsOf, elementsOf, MOST_ARGUMENTS, splice } from './index.js'

const draftOf = (origin) => new Draft({ isOver: false, linkFor() {}, open() {} }, origin)

test.each([0, 1, 2, MOST_ARGUMENTS + 1])(
  'splice inserts %d more elements than one call takes, in order',
  (more) => {
    const inserted = Array.from({ length: MOST_ARGUMENTS + more }, (_, index) => index)
    const draft = draftOf(['first', 'gone', 'last'])
    expect(splice(draft, [1, 1, ...inserted])).toEqual(['gone'])
    expect(elementsOf(draft)).toEqual(['first', ...inserted, 'last'])
  },
)

test("listing a subclass's elements makes no instance of it", () => {
  class Rows extends Array {}
  expect(draftedElementsOf(draftOf(Rows.of(1)))).toStrictEqual([1])
})
