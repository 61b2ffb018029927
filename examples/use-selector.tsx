// Redux's useSelector. A field's `get` is a selector as it is; `collect` makes a new array, so it needs a collector.

import type { ReactNode } from 'react'
import { useSelector } from 'react-redux'
import { optic, path } from 'refracto'
import { collector } from 'refracto/store'

interface State {
  readonly user: { readonly name: string }
  readonly todos: readonly { readonly title: string; readonly done: boolean }[]
}

const selectName = path(optic<State>(), 'user.name').get
const selectOpenTitles = collector(
  path(optic<State>(), 'todos*')
    .when(({ done }) => !done)
    .prop('title'),
)

export function Agenda(): ReactNode {
  return `${useSelector(selectName)}: ${useSelector(selectOpenTitles).join(', ')}`
}
