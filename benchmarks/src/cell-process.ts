import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process'
import { basename, join } from 'node:path'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import type { Job } from './cell.js'

/** Bundled as an application would be. Each library becomes one file, so a process starts quickly. */
export function bundleCell(outdir: string): string {
  buildSync({
    entryPoints: [fileURLToPath(new URL('cell.ts', import.meta.url))],
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  })
  return join(outdir, 'cell.mjs')
}

/** Nothing else in the environment, such as NODE_OPTIONS, may reach a measurement. */
const env = { PATH: process.env.PATH, NODE_ENV: 'production' }

/** Left to grow, the young generation's size would differ from cell to cell, and with it the cost of allocating. */
const V8_FLAGS = ['--min-semi-space-size=16', '--max-semi-space-size=16']

/** The first core that this process may use, or an empty string where there is no `taskset`. */
function firstCore(): string {
  const { status, stdout } = spawnSync('taskset', ['-pc', String(process.pid)], { encoding: 'utf8' })
  return (status === 0 && /: (\d+)/.exec(stdout)?.[1]) || ''
}

let core: string | undefined

/** The runner's end of a cell's process. */
export class CellProcess {
  readonly job: Job
  readonly #child: ChildProcessWithoutNullStreams
  readonly #lines: AsyncIterator<string>
  readonly #errors: Promise<string>

  constructor(runtime: string, script: string, job: Job) {
    this.job = job
    this.#child = spawn(
      runtime,
      [...(basename(runtime) === 'bun' ? [] : V8_FLAGS), script, JSON.stringify(job)],
      { env },
    )
    this.#lines = createInterface(this.#child.stdout)[Symbol.asyncIterator]()
    this.#errors = text(this.#child.stderr)
  }

  async reply<Reply>(): Promise<Reply> {
    const line = await this.#lines.next()
    if (line.done)
      throw new Error(`${this.job.contender.name} failed in ${this.job.scenario}:\n${await this.#errors}`)
    return JSON.parse(line.value)
  }

  ask<Reply>(milliseconds: number | null): Promise<Reply> {
    this.#child.stdin.write(`${milliseconds}\n`)
    return this.reply()
  }

  /**
   * Cores differ in speed, by design or by their neighbours' load, so every cell is timed on the same one. This
   * moves only the main thread, and does nothing where there is no `taskset`.
   */
  pin(): void {
    core ??= firstCore()
    if (core) spawnSync('taskset', ['-pc', core, String(this.#child.pid)])
  }

  stop(): void {
    this.#child.kill()
  }
}
