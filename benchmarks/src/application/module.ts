import { fileURLToPath } from 'node:url'
import { type BuildOptions, buildSync } from 'esbuild'
import { compiled } from '../compiled.js'
import { AS_AN_APPLICATION } from '../hosts/host.js'
import { type Form, indicesOf } from './forms.js'
import type { Kind } from './kinds.js'

/** The text of an ES module that exports `reducers`, one for each kind, and each with a text of its own. */
export function moduleText({ preamble, body, isCompiled }: Form, kinds: readonly Kind[]): string {
  const functions = kinds.map(({ way }, n) => {
    const action = [...indicesOf(way), 'value'].join(', ')
    return `function reducer${n}(state, { ${action} }) {\n  ${body(way).replaceAll('\n', '\n  ')}\n}`
  })
  const exported = `export const reducers = [${kinds.map((_, n) => `reducer${n}`).join(', ')}]\n`
  const text = [preamble, ...functions, exported].filter(Boolean).join('\n\n')
  return isCompiled ? compiled(text, 'reducers.js') : text
}

/** The same module with its library inside it, so that it loads anywhere. */
export function withLibrary(text: string, more: BuildOptions = {}): string {
  const { outputFiles } = buildSync({
    ...AS_AN_APPLICATION,
    ...more,
    stdin: { contents: text, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    write: false,
  })
  return (outputFiles ?? []).map((file) => file.text).join('')
}
