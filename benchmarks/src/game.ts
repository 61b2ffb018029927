/** The source of the scenarios at depth 4. */
export interface Game {
  tick: number
  paused: boolean
  level: {
    id: number
    title: string
    player: {
      name: string
      team: string
      stats: { health: number; ammo: number; score: number; lives: number }
      pet: { name: string; hunger: number } | null
    }
    seed: number
  }
  version: string
}

export const game = (): Game => ({
  tick: 0,
  paused: false,
  level: {
    id: 1,
    title: 'Caves',
    player: { name: 'Ada', team: 'red', stats: { health: 80, ammo: 10, score: 0, lives: 3 }, pet: null },
    seed: 42,
  },
  version: '1',
})

export const HEALTH = ['level', 'player', 'stats', 'health']

export const setHealth = (s: Game, health: number): Game => ({
  ...s,
  level: { ...s.level, player: { ...s.level.player, stats: { ...s.level.player.stats, health } } },
})
