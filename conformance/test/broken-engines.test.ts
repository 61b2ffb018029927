import { defineEngine, isPlain, MISS, OpticError, sequence } from '@refracto/core'
import { expect, test } from 'vitest'
import { checkEngine } from '../src/index.js'

const inTurn = (updates) => (source) => updates.reduce((value, update) => update(value), source)

const compose = (chain, through, atFocus) =>
  chain.steps.reduceRight((rest, step) => through(step, rest, chain), atFocus)

const writeThrough = (step, rest, chain) => (source, argument) => {
  if (step.form === 'parts') return step.map(source, (part) => rest(part, argument), chain)
  const part = step.read(source, chain)
  if (part === MISS) return source
  const next = rest(part, argument)
  if (step.form === 'guard') return next
  return Object.is(next, part) ? source : step.write(source, next, chain)
}

const readThrough = (step, rest, chain) => (source, argument) => {
  if (step.form === 'parts') return step.some(source, (part) => rest(part, argument) !== MISS, chain) || MISS
  const part = step.read(source, chain)
  return part === MISS ? MISS : rest(part, argument)
}

const sound = {
  name: 'broken',
  modify: (chain) => compose(chain, writeThrough, (focus, f) => f(focus)),
  some(chain) {
    const read = compose(chain, readThrough, (focus, visit) => visit(focus) || MISS)
    return (source, visit) => read(source, visit) !== MISS
  },
}

/** An engine whose writes go wrong in the steps of one name. */
function breaking(name, fault) {
  const bend = (step) => {
    if (step.name !== name) return step
    const methods = ['read', 'write', 'some', 'map'].map((method) => [method, step[method]?.bind(step)])
    return { name, form: step.form, ...Object.fromEntries(methods), ...fault(step) }
  }
  return {
    ...sound,
    modify: (chain) => sound.modify({ steps: chain.steps.map(bend), toString: () => String(chain) }),
  }
}

/** An engine whose `prop` does something more to each copy that it makes. */
const afterCopying = (spoil) =>
  breaking('prop', (step) => ({
    write: (source, value, chain) => spoil(step.write(source, value, chain), source, step),
  }))

const faults = {
  'mutates its input': [
    breaking('prop', (step) => ({ write: (source, value) => Object.assign(source, { [step.key]: value }) })),
    'the source is never changed',
  ],
  'freezes its result': [afterCopying(Object.freeze), 'nothing is frozen, and frozen input works'],
  'copies deeply': [
    afterCopying((copy) => (isPlain(copy) ? structuredClone(copy) : copy)),
    'what is off the path keeps its identity',
  ],
  'copies on a no-op': [
    breaking('each', (step) => ({
      map: (source, f, chain) =>
        Array.isArray(source) ? step.map(source, f, chain).slice() : step.map(source, f, chain),
    })),
    'a write that changes nothing returns the source',
  ],
  'compares with ===': [
    {
      ...sound,
      modify: (chain) =>
        compose(chain, writeThrough, (focus, f) => ((next) => (next === focus ? focus : next))(f(focus))),
    },
    'zero and negative zero differ',
  ],
  'gives f a second argument': [
    { ...sound, modify: (chain) => compose(chain, writeThrough, (focus, f) => f(focus, 0)) },
    'f gets one argument, once for each focus, in order',
  ],
  'skips the last element': [
    breaking('each', (step) => ({
      map: (source, f, chain) =>
        step.map(source, (part, key) => (key === source.length - 1 ? part : f(part)), chain),
    })),
    'f gets one argument, once for each focus, in order',
  ],
  'drops symbol keys': [
    afterCopying((copy) => (isPlain(copy) ? Object.fromEntries(Object.entries(copy)) : copy)),
    'a plain object keeps its key order and its symbol keys',
  ],
  'drops a prototype': [afterCopying((copy) => ({ ...copy })), 'any other object keeps its prototype'],
  'copies with Object.assign': [
    afterCopying((copy, source, step) => (isPlain(source) && step.field ? Object.assign({}, copy) : copy)),
    'an own __proto__ key survives a copy',
  ],
  'reads on past the first focus': [
    {
      ...sound,
      first: (chain) => (source) => {
        const foci = []
        sound.some(chain)(source, (focus) => !foci.push(focus))
        return foci.length ? foci[0] : MISS
      },
    },
    'preview and matches stop at the first focus',
  ],
  'throws the wrong code': [
    breaking('find', (step) => ({
      map(source, f, chain) {
        if (!Array.isArray(source)) throw new OpticError('uncopyable', 'not an array')
        return step.map(source, f, chain)
      },
    })),
    'the wrong container is wrong-shape',
  ],
  'ignores a filter when it writes': [
    breaking('variant', () => ({ read: (source) => source ?? MISS })),
    /^The law "(miss-set|modify-collect)/,
  ],
  'goes wrong once it is warm': [
    {
      ...sound,
      collect(chain) {
        let calls = 0
        const some = sound.some(chain)
        return (source) => {
          const foci = []
          some(source, (focus) => !foci.push(focus))
          return ++calls > 120 && source instanceof Object && Object.isFrozen(source) && !chain.shape.optic
            ? []
            : foci
        }
      },
    },
    'model: every operation, after many calls',
  ],
  'runs a batch backwards': [
    { ...sound, batch: (edits) => inTurn(edits.map((edit) => edit.update).toReversed()) },
    'batch: the same as one by one',
  ],
  'reuses a copy that a callback has seen': [
    {
      ...sound,
      batch: (edits) => (source) => {
        const copies = new Set()
        const engine = breaking('prop', (step) => ({
          write(parent, value, chain) {
            if (copies.has(parent) && step.key === 'n') return Object.assign(parent, { n: value })
            const copy = step.write(parent, value, chain)
            copies.add(copy)
            return copy
          },
        }))
        return edits.reduce((value, { chain, f }) => engine.modify(chain)(value, f), source)
      },
    },
    'batch: an object that a callback has seen never changes',
  ],
  'combines effects right to left': [
    {
      ...sound,
      traverse: (chain, F) => (source, f) => {
        const effects = []
        sound.some(chain)(source, (focus) => !effects.unshift(f(focus)))
        return sequence(F, effects, (values) => sound.modify(chain)(source, () => values.pop()))
      },
    },
    'traverse: every choice of foci, left to right',
  ],
}

test('the engine that the others are made from is sound', () => {
  expect(() => checkEngine(defineEngine(sound), { seed: 1, runs: 30 })).not.toThrow()
})

test.each(Object.entries(faults))('an engine that %s is caught', (_, [engine, law]) => {
  const message = typeof law === 'string' ? `The law "${law}" is broken` : law
  expect(() => checkEngine(defineEngine(engine), { seed: 1 })).toThrow(message)
})
