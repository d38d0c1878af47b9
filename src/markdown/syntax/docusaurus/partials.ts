import type { Extension, Include } from '../../dialects/types.ts'
import { around } from '../components/lines.ts'
import { perText } from '../components/per-text.ts'
import { isTag, scan } from '../components/scan.ts'
import { FENCE } from '../components/tags.ts'
import { openingFence } from './code.ts'

const IMPORT = /^import\s+(\w+)\s+from\s+["'](!{0,2}raw-loader!)?((?:\.\.?|@site)\/[^"'\n]+)["']/gm
const IMPORT_LINE = /^import [^\n]{1,500}["'];?$/gm
const TAG = /<(?:[A-Z]\w*(?:\s[^<>]{0,500})?\/>|CodeBlock\b[^<>]{0,500}>\s{0,99}\{\w+\}\s{0,99}<\/CodeBlock>)/

/** `<Name />` where Name is imported from a Markdown file, and `<CodeBlock>{name}</CodeBlock>` from `!!raw-loader!`. */
export const partials: Extension = {
  include: {
    pattern: new RegExp(`${TAG.source}|${IMPORT_LINE.source}\\n*`, 'gm'),
    trigger: 'import',
    hint: 'Correct the path in its `import`: it starts at the folder of this file, or with `@site/`.',
    read: (match) => replacementsIn(match.input)?.get(match.index),
  },
}

/** By the offset of each match that is outside code and comments. */
const replacementsIn = perText((written) => {
  const replacements = new Map<number, Include[] | string>()
  const text = written.replace(/^``` *mdx-code-block\n[^`]*\n```$/gm, (block) =>
    block.replace(/^```.*/gm, (line) => '\n'.repeat(line.length)),
  )
  const tokens = scan(text, 'mdx')
  const files = new Map<string, Include>()
  for (const { start, end } of tokens.filter(({ type }) => type === 'esm')) {
    const code = text.slice(start, end)
    for (const [, name, loader, path = ''] of code.matchAll(IMPORT)) {
      const file: Include = path.startsWith('@') ? { path: path.slice('@site/'.length), from: 'project' } : { path }
      if (loader || /\.mdx?$/.test(path)) files.set(loader ? `{${name}}` : name!, file)
    }
    // A partial's imports would be text once they stood in a list or a sentence.
    if (code.replace(IMPORT_LINE, '').trim()) continue
    for (const { index } of code.matchAll(IMPORT_LINE)) replacements.set(start + index, '')
  }
  for (const tag of tokens.filter(isTag)) {
    const closing = tag.name === 'CodeBlock' ? tag.partner : undefined
    const file = files.get(closing ? text.slice(tag.end, Math.min(tag.end + 300, closing.start)).trim() : tag.name)
    if (!file) continue
    const [before, after] = around(text, tag)
    const gap = /^[\s>]*$/.test(before) && !after.trim() ? '\n' : ''
    const frame = closing
      ? { before: `\n${openingFence(tag)}\n`, after: `\n${FENCE}\n`, isVerbatim: true }
      : { before: gap, after: gap }
    replacements.set(tag.start, [{ ...file, ...frame }])
  }
  return replacements
})
