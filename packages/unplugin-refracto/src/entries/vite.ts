import type { Options } from '../options.js'
import { unplugin } from '../tools/unplugin.js'

/**
 * Compiles refracto's optics and recipes, in Vite.
 *
 * @example
 * plugins: [refracto()]
 */
export default function refracto(options?: Options): { name: string } {
  return unplugin.vite(options)
}
