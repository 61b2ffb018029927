import { unplugin } from '../bundlers.js'
import type { Options } from '../options.js'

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
  return unplugin.esbuild(options)
}
