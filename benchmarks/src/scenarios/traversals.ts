import { type Frozen, increment, type Scenario, scenario } from '../scenario.js'
import { type Board, board, type Todo, voted } from '../todos.js'

const allOf = (name: string, size: number): Scenario =>
  scenario<Board>({
    name,
    title: `Change all of ${size.toLocaleString('en')} elements`,
    group: 'write',
    source: () => board(size),
    operations: {
      handwritten: () => (s) => ({
        ...s,
        todos: s.todos.map((todo) => ({ ...todo, votes: todo.votes + 1 })),
      }),
      refracto({ optic }) {
        const votes = optic<Board>().prop('todos').each().prop('votes')
        return (s) => votes.modify(s, increment)
      },
      compiled: ({ voteForAll }) => voteForAll,
      drafts: (produce) => (s) =>
        produce(s, (d) => {
          for (const todo of d.todos) todo.votes++
        }),
      'optics-ts': (O) => O.modify(O.optic<Board>().prop('todos').elems().prop('votes'))(increment),
      'monocle-ts': ({ L, T, pipe, Traversable }) =>
        pipe(
          L.id<Frozen<Board>>(),
          L.prop('todos'),
          L.traverse(Traversable),
          T.prop('votes'),
          T.modify(increment),
        ),
      effect: ({ id }) =>
        id<Frozen<Board>>()
          .key('todos')
          .forEach((todo) => todo.key('votes'))
          .modifyAll(increment),
      'partial.lenses'({ compose, elems, modify }) {
        const votes = compose('todos', elems, 'votes')
        return (s) => modify(votes, increment, s)
      },
      ramda({ map, modify }) {
        const vote = (todo: Todo): Todo => modify('votes', increment, todo)
        return (s) => modify('todos', (todos: Todo[]) => map(vote, todos), s)
      },
    },
  })

const isUrgent = (todo: Todo): todo is Todo => todo.urgent

export default [
  allOf('each-1k', 1000),
  allOf('each-10k', 10_000),
  scenario<Board>({
    name: 'some-10k',
    title: 'Change 1% of 10,000 elements',
    group: 'write',
    source: () => board(10_000),
    operations: {
      // Copying the array whole and then changing a few is three times as fast as `map`.
      handwritten: () => (s) => {
        const todos = s.todos.slice()
        for (let index = 0; index < todos.length; index++) {
          const todo = todos[index]
          if (todo?.urgent) todos[index] = voted(todo)
        }
        return { ...s, todos }
      },
      refracto({ optic }) {
        const votes = optic<Board>().prop('todos').each(isUrgent).prop('votes')
        return (s) => votes.modify(s, increment)
      },
      drafts: (produce) => (s) =>
        produce(s, ({ todos }) => {
          s.todos.forEach((original, index) => {
            const todo = original.urgent && todos[index]
            if (todo) todo.votes++
          })
        }),
      'optics-ts': (O) =>
        O.modify(O.optic<Board>().prop('todos').elems().when(isUrgent).prop('votes'))(increment),
      'monocle-ts': ({ L, T, pipe, Traversable }) =>
        pipe(
          L.id<Frozen<Board>>(),
          L.prop('todos'),
          L.traverse(Traversable),
          T.filter(isUrgent),
          T.prop('votes'),
          T.modify(increment),
        ),
      effect: ({ id }) =>
        id<Frozen<Board>>()
          .key('todos')
          .forEach((todo) => todo.refine(isUrgent).key('votes'))
          .modifyAll(increment),
      'partial.lenses'({ compose, elems, modify, when }) {
        const votes = compose('todos', elems, when(isUrgent), 'votes')
        return (s) => modify(votes, increment, s)
      },
      ramda({ map, modify }) {
        const vote = (todo: Todo): Todo => (todo.urgent ? modify('votes', increment, todo) : todo)
        return (s) => modify('todos', (todos: Todo[]) => map(vote, todos), s)
      },
    },
  }),
  scenario<Board>({
    name: 'collect',
    title: 'Collect a field from 1,000 elements',
    group: 'read',
    source: () => board(1000),
    operations: {
      handwritten: () => (s) => s.todos.map((todo) => todo.title),
      refracto({ optic }) {
        const titles = optic<Board>().prop('todos').each().prop('title')
        return (s) => titles.collect(s)
      },
      compiled: ({ titles }) => titles,
      'optics-ts': (O) => O.collect(O.optic<Board>().prop('todos').elems().prop('title')),
      'monocle-ts'({ L, T, pipe, Traversable }) {
        const titles = pipe(L.id<Frozen<Board>>(), L.prop('todos'), L.traverse(Traversable), T.prop('title'))
        return (s) => T.getAll<Frozen<Board>>(s)(titles)
      },
      effect: ({ getAll, id }) =>
        getAll(
          id<Frozen<Board>>()
            .key('todos')
            .forEach((todo) => todo.key('title')),
        ),
      'partial.lenses'({ collect, compose, elems }) {
        const titles = compose('todos', elems, 'title')
        return (s) => collect(titles, s)
      },
      ramda:
        ({ pluck }) =>
        (s) =>
          pluck('title', s.todos),
    },
  }),
]
