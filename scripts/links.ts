import { existsSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'

const proseOf = (file: string): string => readFileSync(file, 'utf8').replaceAll(/^```.*?^```/gms, '')

/** The anchors that GitHub and editors give to a page's headings. */
const anchorsOf = (file: string): string[] =>
  Array.from(proseOf(file).matchAll(/(?<=^#+ ).*/gm), ([heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

const relativeLinksOf = (file: string): string[] =>
  proseOf(file)
    .replaceAll(/`[^`]*`/g, '')
    .match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []

/** Follows the links from a folder's README, page by page. Gives those that lead to no file or heading in that folder. */
export function brokenLinks(folder: string): string[] {
  const broken: string[] = []
  const pages = new Set(['README.md'])
  for (const page of pages) {
    for (const link of relativeLinksOf(join(folder, page))) {
      const [path, anchor] = link.split('#')
      const target = path ? posix.join(posix.dirname(page), path) : page
      const file = join(folder, target)
      const exists = !target.startsWith('../') && existsSync(file)
      if (exists && target.endsWith('.md')) pages.add(target)
      if (!exists || (anchor && !anchorsOf(file).includes(anchor))) broken.push(`${page}: ${link}`)
    }
  }
  return broken
}
