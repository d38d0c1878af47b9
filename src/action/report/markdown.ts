import { percentEncoded } from '../../html/url.ts'
import { printable } from '../../source/diagnostic.ts'
import { shorten } from '../../source/problems.ts'
import { redact } from '../secrets.ts'
import type { Finding } from './findings.ts'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

// An `_` inside a word is no emphasis.
const MARKUP = /[&<>\\`*[\]~|$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu

// GitHub finds mentions, issues, emoji and bare links in the rendered text, where no escape stops it. A break does.
const AUTOMATIC = /@(?=\S)|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+-]+:)|www(?=\.)/gi

/** Text that stays text within a line of GitHub's Markdown: no markup, link or mention. */
export function plain(text: string, longest = 2000): string {
  return shorten(printable(redact(text)), longest)
    .replace(AUTOMATIC, '$&\u200b')
    .replace(MARKUP, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)
}

/** One of our messages, with the names that it has in backticks set as code. */
export function prose(message: string): string {
  return plain(message.replaceAll('\n', ' ')).replace(/&#96;(.+?)&#96;/g, '<code>$1</code>')
}

/** `label` is Markdown. */
export function link(label: string, url: string | undefined): string {
  return url ? `[${label}](${url.replace(/[\p{Cc} ()<>\\|`]/gu, percentEncoded)})` : label
}

export function findingItem({ severity, path, line, url, message, code, isOld }: Finding): string {
  return `- **${severity}**${isOld ? ' (not new)' : ''} ${link(`${plain(path)}:${line}`, url)}: ${prose(message)} (${plain(code)})`
}

/** As many of `items` as fit in `bytes`, and then how many more there are. */
export function listWithin<T>(bytes: number, items: T[], format: (item: T) => string): string {
  const lines: string[] = []
  for (const item of items) {
    const line = format(item)
    bytes -= Buffer.byteLength(line) + 1
    if (bytes < 0) return [...lines, `- … and ${items.length - lines.length} more`].join('\n')
    lines.push(line)
  }
  return lines.join('\n')
}
