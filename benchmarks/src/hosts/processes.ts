import { type ChildProcessWithoutNullStreams, execFileSync, spawn, spawnSync } from 'node:child_process'
import { basename, join } from 'node:path'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { bundle, type Connection, type Host } from './host.js'

/** Nothing else in the environment, such as NODE_OPTIONS, may reach a measurement. */
const env = { PATH: process.env.PATH, NODE_ENV: 'production' }

/** The cores that this process may use, such as `0-3`, where there is `taskset`. */
function allowedCores(): string | undefined {
  const { status, stdout } = spawnSync('taskset', ['-pc', String(process.pid)], { encoding: 'utf8' })
  return status === 0 ? /: ([\d,-]+)/.exec(stdout)?.[1] : undefined
}

function start(executable: string, script: string, youngHeap: number): ChildProcessWithoutNullStreams {
  // Left to grow, the young generation's size would differ from cell to cell, and with it the cost of allocating.
  const flags = ['min', 'max'].map((bound) => `--${bound}-semi-space-size=${youngHeap}`)
  return spawn(executable, [...(basename(executable) === 'bun' ? [] : flags), script], { env })
}

function connectTo(child: ChildProcessWithoutNullStreams): Connection {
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
    stop: () => void child.kill(),
  }
}

/** Runs each cell in a process of `executable`, which is Node or Bun. */
export async function openProcesses(executable: string, folder: string): Promise<Host> {
  await bundle(['in-process'], 'node', folder)
  const cores = allowedCores()
  const children: ChildProcessWithoutNullStreams[] = []
  const version = "globalThis.Bun ? 'Bun ' + Bun.version : 'Node ' + process.versions.node"
  return {
    name: execFileSync(executable, ['-p', version], { encoding: 'utf8' }).trim(),
    connect(youngHeap) {
      const child = start(executable, join(folder, 'in-process.mjs'), youngHeap)
      children.push(child)
      return connectTo(child)
    },
    // This moves only their main threads. One shell does it for all, since this process is slow to fork.
    pin(isPinned) {
      if (!cores) return
      const pids = children.filter(({ killed }) => !killed).map(({ pid }) => String(pid))
      const allowed = isPinned ? String(Number.parseInt(cores)) : cores
      spawnSync('sh', ['-c', 'for pid; do taskset -pc "$0" "$pid"; done', allowed, ...pids])
    },
  }
}
