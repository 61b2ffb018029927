import { optic } from 'refracto'

export interface Row {
  id: number
  votes: number
}

export interface Board {
  owner: { name: string }
  rows: Row[]
}

export const root = optic<Board>()

export class Owner {
  name = 'Ada'
}
