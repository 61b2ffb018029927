// The benchmark's bundles have this file compiled by unplugin-refracto.

import { optic } from 'refracto'
import type { Game } from '../game.js'
import type { Board } from '../todos.js'

const health = optic<Game>().prop('level').prop('player').prop('stats').prop('health')
const todos = optic<Board>().prop('todos').each()

export const getHealth = (game: Game): number => health.get(game)
export const setHealth = (game: Game, value: number): Game => health.set(game, value)
export const titles = (board: Board): string[] => todos.prop('title').collect(board)
export const voteForAll = (board: Board): Board => todos.prop('votes').modify(board, (votes) => votes + 1)
