export interface Player {
  readonly name: string
  readonly health: number
  readonly ammo: number
  readonly title?: string
  readonly items: readonly string[]
}

export interface Enemy {
  health: number
  target: { name: string } | null
}

export interface Game {
  level: { player: Player }
  enemies: Enemy[]
  scores: Record<string, number>
  owners: Map<number, Player>
  tags: ReadonlySet<string>
  position: [x: number, label: string]
  shape: Shape
}

export interface Circle {
  kind: 'circle'
  id: string
  radius: number
}

export interface Square {
  kind: 'square'
  id: string
  side: number
}

export type Shape = Circle | Square

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

export interface Tree {
  label: string
  children: Tree[]
  next: Tree
}

export type Cents = number & { readonly brand: 'cents' }

export declare const game: Game
