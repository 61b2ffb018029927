import { inspect } from 'node:util'
import { copyWith } from '@refracto/core'
import * as Immutable from 'immutable'
import { makeAutoObservable, observable } from 'mobx'
import { describe, expect, test } from 'vitest'
import { reactive } from 'vue'
import { engines } from '../../../../conformance/test/engines.js'
import { deep, locate } from '../index.js'

const code = (name) => expect.objectContaining({ code: name })
const isPassword = (_, key) => key === 'password'
const shown = (value) => inspect(value, { depth: null })

class Login {
  user = 'ada'
  password = 'secret'
  greet() {
    return `${this.user}:${this.password}`
  }
}

const withPassword = (Base) =>
  class extends Base {
    password = 'secret'
  }

describe.each(engines)('on %s, deep with classes', (_, optic) => {
  const passwords = deep(optic(), isPassword, { classes: true })

  test('reaches into an instance, which keeps its class', () => {
    const source = {
      body: [new Login()],
      other: Object.create({ id: 1 }),
      at: new Date(0),
      bytes: Buffer.of(1),
    }
    const result = passwords.set(source, '…')
    expect([result.body[0].greet(), source.body[0].greet()]).toEqual(['ada:…', 'ada:secret'])
    for (const key of ['other', 'at', 'bytes']) expect(result[key]).toBe(source[key])
    expect(locate(passwords, source)).toEqual([{ path: ['body', 0, 'password'], value: 'secret' }])
    expect(Object.keys(passwords.remove(new Login()))).toEqual(['user'])
    expect(passwords.modify(source, (text) => text)).toBe(source)
  })

  test('is asked for', () => {
    for (const options of [undefined, {}, { classes: false }])
      expect(deep(optic(), isPassword, options).collect([new Login(), new Set([{ password: 1 }])])).toEqual(
        [],
      )
  })

  test.each([
    ['a Set', () => new Set([1, new Login()])],
    ['a Map', () => new Map([[1, new Login()]])],
    ['a subclass of Array', () => withPassword(Array).of(new Login())],
    ['a subclass of Map', () => new (withPassword(Map))([['a', new Login()]])],
    ['a subclass of Set', () => new (withPassword(Set))([1])],
    ['an object with defaults', () => Object.assign(Object.create({ a: 1 }), { password: 'secret' })],
    ['a MobX instance', () => makeAutoObservable(new Login())],
    ['a Vue instance', () => reactive(new Login())],
  ])('leaves no secret in %s', (__, make) => {
    const source = make()
    const before = passwords.collect(source)
    const result = passwords.set(source, '…')
    expect(before).toContain('secret')
    expect(passwords.collect(result)).toEqual(before.map(() => '…'))
    expect(shown(result)).not.toContain('secret')
    expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(source))
    expect(result.size).toBe(source.size)
    expect(passwords.collect(source)).toEqual(before)
  })

  test('takes no member of a Set for a key', () => {
    expect(passwords.collect(new Set(['password']))).toEqual([])
  })

  test('lets a class copy itself', () => {
    class Sealed {
      #id
      constructor(id, password) {
        this.#id = id
        this.password = password
      }
      get id() {
        return this.#id
      }
      [copyWith](__, value) {
        return new Sealed(this.#id, value)
      }
    }
    const { id, password } = passwords.set(new Sealed(7, 'secret'), '…')
    expect([id, password]).toEqual([7, '…'])
  })

  test.each(
    [
      Object.assign(new Error('refused'), { config: { password: 'secret' } }),
      Immutable.Set([new Login()]),
      observable.set([new Login()]),
    ].map((held) => ({ held })),
  )('refuses what it cannot copy, and does not pass it by: %#', (source) => {
    expect(passwords.collect(source)).toEqual(['secret'])
    expect(() => passwords.set(source, '…')).toThrow(code('uncopyable'))
  })

  test('says where a cycle is, and takes no shared instance for one', () => {
    const login = new Login()
    expect(passwords.collect([login, login])).toEqual(['secret', 'secret'])
    login.sessions = [{ owner: login }]
    expect(() => passwords.set({ login }, '…')).toThrow(code('limit'))
    expect(() => passwords.collect({ login })).toThrow('login.sessions[0].owner leads back')
    const cut = deep(optic(), (__, key) => key === 'password' || key === 'owner', { classes: true })
    expect(shown(cut.set({ login }, '…'))).not.toContain('secret')
  })
})

test.each([true, null, { class: true }, { classes: 'yes' }])('deep refuses %j for options', (options) => {
  expect(() => deep(engines[0][1](), isPassword, options)).toThrow(TypeError)
})
