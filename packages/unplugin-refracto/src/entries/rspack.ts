import { unplugin } from '../bundlers.js'
import type { Options } from '../options.js'

/**
 * Compiles refracto's optics and recipes, in Rspack.
 *
 * @example
 * plugins: [refracto()]
 */
export default function refracto(options?: Options): { apply(compiler: unknown): void } {
  return unplugin.rspack(options)
}
