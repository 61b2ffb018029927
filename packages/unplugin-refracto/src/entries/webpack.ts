import type { Options } from '../options.js'
import { unplugin } from '../tools/unplugin.js'

/**
 * Compiles refracto's optics and recipes, in webpack.
 *
 * @example
 * plugins: [refracto()]
 */
export default function refracto(options?: Options): { apply(compiler: unknown): void } {
  return unplugin.webpack(options)
}
