import { fileURLToPath } from 'node:url'
import { type BuildOptions, context } from 'esbuild'
import { manual } from './manual.js'

export const options: BuildOptions = {
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
  entryPoints: ['index.html', 'style.css', 'manual.css', 'page.ts', 'answer-worker.ts', 'race-worker.ts'].map(
    (file) => `src/${file}`,
  ),
  loader: { '.html': 'copy' },
  outdir: 'dist',
  bundle: true,
  minify: true,
  plugins: [manual],
}

/** Serves the page from memory, on loopback. Without a port, it takes a free one. */
export async function serve(port?: number): Promise<{ url: string; stop: () => Promise<void> }> {
  const bundler = await context({ ...options, write: false })
  const server = await bundler.serve({ host: '127.0.0.1', ...(port !== undefined && { port }) })
  return { url: `http://127.0.0.1:${server.port}/`, stop: () => bundler.dispose() }
}
