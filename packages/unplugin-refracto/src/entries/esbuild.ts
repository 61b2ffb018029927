import type { Options } from '../options.js'
import { setUpEsbuild } from '../tools/esbuild.js'

/**
 * Compiles refracto's optics and recipes, in esbuild.
 *
 * @example
 * plugins: [refracto()]
 */
export default function refracto(options?: Options): {
  name: string
  setup(build: unknown): void | Promise<void>
} {
  return { name: 'refracto', setup: setUpEsbuild(options === undefined ? {} : options) }
}
