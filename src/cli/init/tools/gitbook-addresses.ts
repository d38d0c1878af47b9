import { posix } from 'node:path'
import { decodePath, isExternal } from '../../../html/url.ts'
import { addressOf } from '../../../site/conventions/gitbook.ts'

const HEADING = /^#{2,6} +(.*)/
const ENTRY = /^([ \t]*)[*+-] +\[.*?\]\((?:<([^<>]+)>|([^\s()]+))/
const LONGEST_LINE = 1000

/**
 * gitbook.com gives a page its address from the menu: its group's name, its parents' and its own. Goo gives it its file's.
 * These are the redirects from the one to the other, where they differ.
 */
export function menuAddresses(summary: string): Record<string, string> {
  const pages: { address: string; file: string }[] = []
  let parents: { indent: number; slug: string }[] = []
  for (const line of summary.split('\n').filter(({ length }) => length < LONGEST_LINE)) {
    const heading = HEADING.exec(line)?.[1]
    if (heading !== undefined)
      parents = [{ indent: -1, slug: slugOf(/<a [^<>]*id="([^"]+)"/.exec(heading)?.[1] ?? heading) }]
    else if (/^(\*{3,}|-{3,})\s*$/.test(line)) parents = []
    const [, spaces, bracketed, bare] = ENTRY.exec(line) ?? []
    const link = bracketed ?? bare
    if (link === undefined || isExternal(link) || !link.endsWith('.md')) continue
    const file = posix.join('.', decodePath(link))
    parents = [
      ...parents.filter(({ indent }) => indent < spaces!.length),
      { indent: spaces!.length, slug: slugOf(posix.basename(addressOf(file))) },
    ]
    if (file !== 'README.md') pages.push({ address: posix.join('/', ...parents.map(({ slug }) => slug), '/'), file })
  }
  const taken = new Set(pages.map(({ file }) => addressOf(file)))
  return Object.fromEntries(
    pages.filter(({ address }) => !taken.has(address)).map(({ address, file }) => [address, file]),
  )
}

/** A name as GitBook writes it in an address. */
const slugOf = (name: string): string =>
  (
    name
      .toLowerCase()
      .replaceAll('&', ' and ')
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{M}\p{N}._]+/gu) ?? []
  ).join('-')
