export interface Sample {
  readonly name: string
  readonly path: string
  readonly value: unknown
  readonly data: unknown
}

export const SAMPLES: readonly Sample[] = [
  {
    name: 'A board',
    path: 'lists*.cards*.owner?.name',
    value: 'Grace',
    data: {
      lists: [
        {
          id: 'todo',
          cards: [
            { id: 1, title: 'Write', owner: { name: 'Ada' } },
            { id: 2, title: 'Test', owner: null },
          ],
        },
        { id: 'done', cards: [{ id: 3, title: 'Plan', owner: { name: 'Alan' } }] },
      ],
    },
  },
  {
    name: 'Settings',
    path: "rules['no-console'].level",
    value: 'off',
    data: {
      root: true,
      rules: { 'no-console': { level: 'warn', allow: ['error'] }, eqeqeq: { level: 'error' } },
    },
  },
  {
    name: 'A thousand orders',
    path: 'orders[id=7].lines*.count',
    value: 0,
    data: {
      orders: Array.from({ length: 1000 }, (_, id) => ({
        id,
        paid: id % 3 === 0,
        lines: [
          { sku: `A${id}`, count: (id % 5) + 1 },
          { sku: 'B', count: 1 },
        ],
      })),
    },
  },
]
