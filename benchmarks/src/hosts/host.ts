import { fileURLToPath } from 'node:url'
import { type BuildOptions, build, type Plugin } from 'esbuild'
import refracto from 'unplugin-refracto/esbuild'
import type { Reply, Request } from '../cell/cell.js'
import type { Job } from '../cell/job.js'
import type { Effort } from '../effort.js'
import type { Cell } from '../results.js'
import type { Input } from '../scenario.js'
import { variants } from '../slices/variants.js'

/** The runner's end of a cell. */
export interface Connection {
  ask(request: Request): Promise<Reply>
  stop(): void
}

/** Where cells run: a runtime's processes, or a browser's workers. */
export interface Host {
  /** With its version. */
  readonly name: string
  /** `youngHeap` is the megabytes to set aside for new objects, where that can be chosen. */
  connect(youngHeap: number): Connection
  /** Cores differ in speed, by design or by their neighbours' load, so all cells are timed pinned to the same one. */
  pin?(isPinned: boolean): void
  close?(): Promise<void>
}

/** What one set of cells times: a scenario, with one input or with one after another. */
export interface Heat {
  readonly scenario: string
  readonly inputs: readonly Input[]
  /** Whether to time the first calls in fresh processes. */
  readonly cold: boolean
  readonly jobs: readonly Job[]
  readonly effort: Effort
}

/** Times heats on one runtime. */
export interface Timekeeper {
  /** With its version. */
  readonly name: string
  time(heat: Heat): Promise<Cell[]>
  close?(): Promise<void>
}

export const AS_AN_APPLICATION = {
  bundle: true,
  format: 'esm',
  mainFields: ['module', 'main'],
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'error',
} satisfies BuildOptions

/** React Native gets a build of its own from a package that has one. */
export const AS_REACT_NATIVE = { conditions: ['react-native'] } satisfies BuildOptions

export const plugins = (): Plugin[] => [variants(), refracto({ include: /to-compile\.ts$/, exclude: [] })]

/** Bundles files of `cell/` as an application would be. Each library becomes one file, so a cell starts quickly. */
export async function bundle(
  names: readonly string[],
  platform: 'node' | 'browser',
  outdir: string,
): Promise<void> {
  await build({
    ...AS_AN_APPLICATION,
    plugins: plugins(),
    entryPoints: names.map((name) => fileURLToPath(new URL(`../cell/${name}.ts`, import.meta.url))),
    outdir,
    outExtension: { '.js': '.mjs' },
    splitting: true,
    platform,
  })
}
