import type { Exercise, Produce } from './index.js'

export function exerciseDrafts(produce: Produce): Exercise {
  return (a, b, c) => [
    (s, n) =>
      produce(s, (draft) => {
        for (const item of draft[a]?.[b] ?? []) item[c] = n
      }),
  ]
}
