// The README and all that it links to, as pages beside the playground. So its links work wherever it is served.

import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Plugin } from 'esbuild'
import { Marked } from 'marked'
import { root } from '../../scripts/project.js'

const FOLDER = 'manual'
const PICTURE = /\.(png|svg)$/

const nameOf = (file: string): string => (PICTURE.test(file) ? file : `${file.replace(/\.md$/, '')}.html`)

/** As GitHub makes them, since the pages' links are written for it. */
const anchorOf = (heading: string): string =>
  heading
    .replace(/<[^>]*>|&[^;]*;/g, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')

const withAnchors = (html: string): string =>
  html.replace(
    /<(h\d)>(.*?)(?=<\/h\d>)/g,
    (_, tag, heading) => `<${tag} id="${anchorOf(heading)}">${heading}`,
  )

function pageOf(file: string, onLink: (file: string) => void): string {
  const text = readFileSync(join(root, file), 'utf8')
  const marked = new Marked({
    walkTokens(token) {
      if ((token.type !== 'link' && token.type !== 'image') || /^(\w+:|#)/.test(token.href)) return
      token.href = token.href.replace(/^[^#]+/, (target: string) => {
        onLink(posix.join(posix.dirname(file), target))
        return nameOf(target)
      })
    },
  })
  const markdown = file.endsWith('.md') ? text : `# ${file}\n\n~~~~~~\n${text}\n~~~~~~`
  // Nothing here is asynchronous.
  const html = marked.parse(markdown) as string
  const up = '../'.repeat(file.split('/').length)
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>refracto: ${file}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${up}manual.css">
<nav><a href="${up}index.html">Playground</a> · <a href="${up}${FOLDER}/README.html">Manual</a></nav>
<main>${withAnchors(html)}</main>
</html>
`
}

/** Each file's contents, by its path in the built playground. */
export function manualFiles(): Map<string, string | Uint8Array> {
  const files = new Map<string, string | Uint8Array>()
  const linked = new Set(['README.md', 'docs/paths.md'])
  for (const file of linked) {
    const contents = PICTURE.test(file)
      ? readFileSync(join(root, file))
      : pageOf(file, (other) => linked.add(other))
    files.set(`${FOLDER}/${nameOf(file)}`, contents)
  }
  return files
}

/** Gives esbuild the manual's files, so that it both writes and serves them. */
export const manual: Plugin = {
  name: FOLDER,
  setup(build) {
    const { initialOptions } = build
    const files = manualFiles()
    const entries = Array.from(files.keys(), (name) => ({ in: name, out: name.replace(/\.\w+$/, '') }))
    initialOptions.entryPoints = [...(initialOptions.entryPoints as string[]), ...entries]
    build.onResolve({ filter: /^manual\// }, ({ path }) => ({ path, namespace: FOLDER }))
    build.onLoad({ filter: /./, namespace: FOLDER }, ({ path }) => ({
      contents: files.get(path) ?? '',
      loader: 'copy',
    }))
  },
}
