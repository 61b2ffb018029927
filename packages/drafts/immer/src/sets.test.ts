import { expect, onTestFinished, test, vi } from 'vitest'

test("a method that the runtime adds to Set is given a real Set of the draft's members", async () => {
  // oxlint-disable-next-line no-extend-native -- it stands for `union` and its kin, which Node 20 lacks
  Set.prototype.membersAnd = function (extra) {
    return [...Set.prototype.values.call(this), extra]
  }
  onTestFinished(() => {
    delete Set.prototype.membersAnd
    vi.resetModules()
  })
  vi.resetModules()
  const { produce } = await import('./index.js')
  produce(new Set([1]), (d) => {
    expect(d.add(2).membersAnd(3)).toEqual([1, 2, 3])
    expect(Object.getOwnPropertyDescriptor(Object.getPrototypeOf(d), 'membersAnd')).toMatchObject({
      writable: true,
      configurable: true,
    })
  })
})
