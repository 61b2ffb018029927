import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import type { Reply, Request } from '../cell/cell.js'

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

/** Opens a host, which may keep its files in `folder`. */
export type OpenHost = (folder: string) => Promise<Host>

/** Bundles files of `cell/` as an application would be. Each library becomes one file, so a cell starts quickly. */
export function bundle(names: readonly string[], platform: 'node' | 'browser', outdir: string): void {
  buildSync({
    entryPoints: names.map((name) => fileURLToPath(new URL(`../cell/${name}.ts`, import.meta.url))),
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform,
    mainFields: ['module', 'main'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  })
}
