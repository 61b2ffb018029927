import { optic, prepend } from 'refracto'
import { expect, test } from 'vitest'
import { edit, redo, undo } from './undo.js'

test('edits are undone and redone, also after the history has been saved', () => {
  const start = { present: { title: 'Draft', lines: ['b', 'c'] }, done: [], undone: [] }
  const updates = [
    optic().prop('title').set('Final'),
    optic().prop('title').set('Final'),
    optic().prop('lines').modify(prepend('a')),
  ]
  const edited = JSON.parse(JSON.stringify(updates.reduce(edit, start)))
  expect(edited.done.map((change) => change.forward)).toEqual([
    [{ op: 'replace', path: '/title', value: 'Final' }],
    [{ op: 'add', path: '/lines/0', value: 'a' }],
  ])
  const undone = undo(undo(undo(edited)))
  expect(undone.present).toEqual(start.present)
  expect(redo(redo(undone))).toEqual(edited)
})
