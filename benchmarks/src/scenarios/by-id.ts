import { type Frozen, increment, scenario } from '../scenario.js'
import { type Board, board, type Todo, voted } from '../todos.js'

const WANTED = 50

const isWanted = (todo: Todo): boolean => todo.id === WANTED

// A callback written in place is inlined into `findIndex`, so those who search for themselves write it so.
// immer's advice is to search the original and not the draft, and the draft contenders all do.
export default [
  scenario<Board>({
    name: 'find',
    title: 'Change one of 100 elements, found by its id',
    group: 'write',
    source: () => board(100),
    operations: {
      handwritten: () => (s) => {
        const index = s.todos.findIndex(({ id }) => id === WANTED)
        const todo = s.todos[index]
        if (!todo) return s
        const todos = s.todos.slice()
        todos[index] = voted(todo)
        return { ...s, todos }
      },
      refracto({ optic }) {
        const votes = optic<Board>().prop('todos').find(isWanted).prop('votes')
        return (s) => votes.modify(s, increment)
      },
      drafts: (produce) => (s) =>
        produce(s, (d) => {
          const todo = d.todos[s.todos.findIndex(({ id }) => id === WANTED)]
          if (todo) todo.votes++
        }),
      'optics-ts': (O) => O.modify(O.optic<Board>().prop('todos').find(isWanted).prop('votes'))(increment),
      'monocle-ts': ({ L, Op, pipe }) =>
        pipe(
          L.id<Frozen<Board>>(),
          L.prop('todos'),
          L.findFirst(isWanted),
          Op.prop('votes'),
          Op.modify(increment),
        ),
      'partial.lenses'({ compose, find, modify }) {
        const votes = compose('todos', find(isWanted), 'votes')
        return (s) => modify(votes, increment, s)
      },
      ramda:
        ({ findIndex, modifyPath }) =>
        (s) =>
          modifyPath(['todos', findIndex(isWanted, s.todos), 'votes'], increment, s),
    },
  }),
  scenario<Board>({
    name: 'remove',
    title: 'Remove one of 100 elements, found by its id',
    group: 'write',
    inputs: ['fixed'],
    source: () => board(100),
    operations: {
      handwritten: () => (s) => {
        const index = s.todos.findIndex(({ id }) => id === WANTED)
        return index < 0 ? s : { ...s, todos: s.todos.toSpliced(index, 1) }
      },
      refracto({ optic }) {
        const todo = optic<Board>().prop('todos').find(isWanted)
        return (s) => todo.remove(s)
      },
      drafts: (produce) => (s) =>
        produce(
          s,
          (d) =>
            void d.todos.splice(
              s.todos.findIndex(({ id }) => id === WANTED),
              1,
            ),
        ),
      'optics-ts': (O) => O.remove(O.optic<Board>().prop('todos').find(isWanted)),
      'partial.lenses'({ compose, find, remove }) {
        const todo = compose('todos', find(isWanted))
        return (s) => remove(todo, s)
      },
      ramda:
        ({ dissocPath, findIndex }) =>
        (s) =>
          dissocPath(['todos', findIndex(isWanted, s.todos)], s),
    },
  }),
  scenario<Board>({
    name: 'inline-find',
    title: 'Change one of 100 elements, found by another id on each call',
    group: 'inline',
    source: () => board(100),
    operations: {
      handwritten: () => (s, n) => {
        const index = s.todos.findIndex(({ id }) => id === n % 100)
        const todo = s.todos[index]
        if (!todo) return s
        const todos = s.todos.slice()
        todos[index] = voted(todo)
        return { ...s, todos }
      },
      refracto:
        ({ optic }) =>
        (s, n) =>
          optic<Board>()
            .prop('todos')
            .find(({ id }) => id === n % 100)
            .prop('votes')
            .modify(s, increment),
      drafts: (produce) => (s, n) =>
        produce(s, (d) => {
          const todo = d.todos[s.todos.findIndex(({ id }) => id === n % 100)]
          if (todo) todo.votes++
        }),
      'optics-ts':
        ({ modify, optic }) =>
        (s, n) =>
          modify(
            optic<Board>()
              .prop('todos')
              .find(({ id }) => id === n % 100)
              .prop('votes'),
          )(increment)(s),
      'partial.lenses':
        ({ find, modify }) =>
        (s, n) =>
          modify(['todos', find(({ id }: Todo) => id === n % 100), 'votes'], increment, s),
      ramda:
        ({ modifyPath }) =>
        (s, n) =>
          modifyPath(['todos', s.todos.findIndex(({ id }) => id === n % 100), 'votes'], increment, s),
    },
  }),
]
