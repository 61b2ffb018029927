import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { basename, join } from 'node:path'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { bundle, type Connection, type Host } from './host.js'

/** Nothing else in the environment, such as NODE_OPTIONS, may reach a measurement. */
const env = { PATH: process.env.PATH, NODE_ENV: 'production' }

/** Left to grow, the young generation's size would differ from cell to cell, and with it the cost of allocating. */
const V8_FLAGS = ['--min-semi-space-size=16', '--max-semi-space-size=16']

/** The cores that this process may use, such as `0-3`, where there is `taskset`. */
function allowedCores(): string | undefined {
  const { status, stdout } = spawnSync('taskset', ['-pc', String(process.pid)], { encoding: 'utf8' })
  return status === 0 ? /: ([\d,-]+)/.exec(stdout)?.[1] : undefined
}

function connect(executable: string, script: string, cores: string | undefined): Connection {
  const child = spawn(executable, [...(basename(executable) === 'bun' ? [] : V8_FLAGS), script], { env })
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  const errors = text(child.stderr)
  // A process that has died is reported by `ask`, with what it printed.
  child.stdin.on('error', () => {})
  return {
    async ask(request) {
      child.stdin.write(`${JSON.stringify(request)}\n`)
      const line = await lines.next()
      return line.done ? { error: await errors } : JSON.parse(line.value)
    },
    // This moves only the main thread.
    pin(isPinned) {
      if (cores)
        spawnSync('taskset', ['-pc', isPinned ? String(Number.parseInt(cores)) : cores, String(child.pid)])
    },
    stop: () => void child.kill(),
  }
}

/** Runs each cell in a process of `executable`, which is Node or Bun. */
export function openProcesses(executable: string, folder: string): Host {
  bundle(['in-process'], 'node', folder)
  const cores = allowedCores()
  const version = "globalThis.Bun ? 'Bun ' + Bun.version : 'Node ' + process.versions.node"
  return {
    name: execFileSync(executable, ['-p', version], { encoding: 'utf8' }).trim(),
    connect: () => connect(executable, join(folder, 'in-process.mjs'), cores),
  }
}
