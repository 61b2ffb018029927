import { expect, onTestFinished, test } from 'vitest'
import { Draft, setOperation } from './index.js'

const draftOf = (origin) => new Draft({ isOver: false }, origin).standIn

test('Set algebra takes two drafts of one object for one member, and gives drafts back', () => {
  // oxlint-disable-next-line no-extend-native -- it stands for `intersection`, which Node 20 lacks
  Set.prototype.common = function (other) {
    return new Set([...this].filter((member) => other.has(member)))
  }
  onTestFinished(() => delete Set.prototype.common)
  const [shared, mine] = [{}, {}]
  const members = [draftOf(shared), draftOf(mine)]
  const common = setOperation('common').call(members, new Set([draftOf(shared)]))
  expect([...common].map((member) => members.indexOf(member))).toEqual([0])
})
