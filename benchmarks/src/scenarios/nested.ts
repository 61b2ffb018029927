import { type Frozen, increment, scenario, times } from '../scenario.js'
import { type Board, board, type Todo } from '../todos.js'

interface Workspace {
  owner: string
  boards: Board[]
}

export default [
  scenario<Workspace>({
    name: 'nested',
    title: 'Change all 20 elements in each of 20 lists',
    group: 'write',
    source: () => ({ owner: 'Ada', boards: times(20, () => board(20)) }),
    operations: {
      handwritten: () => (s) => ({
        ...s,
        boards: s.boards.map((each) => ({
          ...each,
          todos: each.todos.map((todo) => ({ ...todo, votes: todo.votes + 1 })),
        })),
      }),
      refracto({ optic }) {
        const votes = optic<Workspace>().prop('boards').each().prop('todos').each().prop('votes')
        return (s) => votes.modify(s, increment)
      },
      drafts: (produce) => (s) =>
        produce(s, (d) => {
          for (const { todos } of d.boards) for (const todo of todos) todo.votes++
        }),
      'optics-ts': (O) =>
        O.modify(O.optic<Workspace>().prop('boards').elems().prop('todos').elems().prop('votes'))(increment),
      'monocle-ts': ({ L, T, pipe, Traversable }) =>
        pipe(
          L.id<Frozen<Workspace>>(),
          L.prop('boards'),
          L.traverse(Traversable),
          T.prop('todos'),
          T.traverse(Traversable),
          T.prop('votes'),
          T.modify(increment),
        ),
      effect({ id }) {
        const votes = id<Frozen<Board>>()
          .key('todos')
          .forEach((todo) => todo.key('votes'))
        return id<Frozen<Workspace>>()
          .key('boards')
          .forEach((each) => each)
          .modifyAll(votes.modifyAll(increment))
      },
      'partial.lenses'({ compose, elems, modify }) {
        const votes = compose('boards', elems, 'todos', elems, 'votes')
        return (s) => modify(votes, increment, s)
      },
      ramda({ map, modify }) {
        const vote = (todo: Todo): Todo => modify('votes', increment, todo)
        const voteAll = (each: Board): Board =>
          modify('todos', (todos: Todo[]): Todo[] => map(vote, todos), each)
        return (s) => modify('boards', (boards: Board[]) => map(voteAll, boards), s)
      },
    },
  }),
]
