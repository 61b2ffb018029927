import refracto from 'unplugin-refracto/rollup'

/** As much of a Rollup plug-in as this needs. */
interface Plugin {
  readonly transform: { handler(this: object, code: string, id: string): { code: string } | undefined }
}

/** A module's text, after unplugin-refracto. */
export function compiled(text: string, file: string): string {
  const { transform } = refracto({ immer: true, exclude: [] }) as unknown as Plugin
  return transform.handler.call({}, text, file)?.code ?? text
}
