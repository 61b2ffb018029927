// React's `useState` takes a curried write as it is. If the write changes nothing, the state keeps its identity.

import { type ReactNode, useState } from 'react'
import { add, batch, optic } from 'refracto'

interface Game {
  readonly player: { readonly health: number; readonly ammo: number }
}

const player = optic<Game>().prop('player')
const health = player.prop('health')
const ammo = player.prop('ammo')

export function Hud(): ReactNode {
  const [game, setGame] = useState<Game>({ player: { health: 80, ammo: 3 } })
  return (
    <p>
      <output>
        {health.get(game)} health, {ammo.get(game)} ammo
      </output>
      <button onClick={() => setGame(ammo.when((left) => left > 0).modify(add(-1)))}>Fire</button>
      <button onClick={() => setGame(batch(health.set(100), ammo.modify(add(10))))}>Restock</button>
    </p>
  )
}
