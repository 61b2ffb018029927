import { increment, scenario } from '../scenario.js'
import { type Board, board, type Todo } from '../todos.js'

const isId = (value: unknown, key: unknown): value is number => key === 'id' && typeof value === 'number'

/** Copies only the containers in which something changes, as the libraries do. */
function withNextIds(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) {
    let copy: unknown[] = value
    for (let index = 0; index < value.length; index++) {
      const next = withNextIds(value[index])
      if (next !== value[index]) (copy = copy === value ? value.slice() : copy)[index] = next
    }
    return copy
  }
  const fields = value as Record<string, unknown>
  let copy = fields
  for (const key in fields) {
    const held = fields[key]
    const next = isId(held, key) ? held + 1 : withNextIds(held)
    if (next !== held) (copy = copy === fields ? { ...fields } : copy)[key] = next
  }
  return copy
}

const isPopular = (todo: Todo): boolean => todo.id % 3 === 0
const reversed = (todos: Todo[]): Todo[] => todos.toReversed()

export default [
  scenario<unknown>({
    name: 'deep',
    title: 'Every id, at any depth, in a pull request event',
    group: 'ready-made',
    inputs: ['fixed'],
    document: 'pull request',
    source: (text) => JSON.parse(text),
    operations: {
      handwritten: () => withNextIds,
      refracto({ deep, optic }) {
        const ids = deep(optic<unknown>(), isId)
        return (s) => ids.modify(s, increment)
      },
      'partial.lenses'({ modify, satisfying }) {
        const ids = satisfying(isId)
        return (s) => modify(ids, increment, s)
      },
    },
  }),
  scenario<Board>({
    name: 'filter',
    title: 'Reverse a third of 1,000 elements, among themselves',
    group: 'ready-made',
    inputs: ['fixed'],
    source: () => board(1000),
    operations: {
      handwritten: () => (s) => {
        const chosen = reversed(s.todos.filter(isPopular))
        let next = 0
        return { ...s, todos: s.todos.map((todo) => (isPopular(todo) ? chosen[next++] : todo)) }
      },
      refracto({ filter, optic }) {
        const popular = filter(optic<Board>().prop('todos'), isPopular)
        return (s) => popular.modify(s, reversed)
      },
      // Its own `filter` moves the matches to the front. This keeps their places.
      'partial.lenses'({ compose, elems, modify, partsOf, when }) {
        const popular = compose('todos', partsOf(compose(elems, when(isPopular))))
        return (s) => modify(popular, reversed, s)
      },
    },
  }),
]
