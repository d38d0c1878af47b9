import type { Extension, Include } from '../../dialects/types.ts'
import { perText } from '../components/per-text.ts'
import { isTag, scan } from '../components/scan.ts'
import { FENCE, openingFence } from './mdx.ts'

const IMPORT = /^import\s+(\w+)\s+from\s+["'](!{0,2}raw-loader!)?((?:\.\.?|@site)\/[^"'\n]+)["']/gm
const USE = /<(?:[A-Z]\w*(?:\s[^<>]{0,500})?\/>|CodeBlock\b[^<>]{0,500}>\s{0,99}\{\w+\}\s{0,99}<\/CodeBlock>)/g

/** `<Name />` where Name is imported from a Markdown file, and `<CodeBlock>{name}</CodeBlock>` from `!!raw-loader!`. */
export const partials: Extension = {
  include: {
    pattern: USE,
    trigger: 'import',
    hint: 'Correct the path in its `import`: it starts at the folder of this file, or with `@site/`.',
    read(match) {
      const include = includesOf(match.input)?.get(match.index)
      return include ? [include] : match[0]
    },
  },
}

/** By the offset of the tag, which counts only outside code and comments. */
const includesOf = perText(findIncludes)

function findIncludes(written: string): Map<number, Include> {
  const includes = new Map<number, Include>()
  const text = written.replace(/^``` *mdx-code-block\n([^`]*\n)```$/gm, (all) =>
    all.replace(/^```.*/gm, (line) => ' '.repeat(line.length)),
  )
  const tokens = /\.mdx?["']|raw-loader!/.test(text) ? scan(text, 'mdx') : []
  const files = new Map<string, Include>()
  for (const { start, end } of tokens.filter(({ type }) => type === 'esm'))
    for (const [, name, loader, path] of text.slice(start, end).matchAll(IMPORT)) {
      const file: Include = path!.startsWith('@')
        ? { path: path!.slice('@site/'.length), from: 'project' }
        : { path: path! }
      if (loader) files.set(`{${name}}`, file)
      // Its imports must start a paragraph.
      else if (/\.mdx?$/.test(path!)) files.set(name!, { ...file, before: '\n', after: '\n' })
    }
  for (const tag of tokens.filter(isTag)) {
    const isCode = tag.name === 'CodeBlock' && tag.partner
    const file = files.get(isCode ? text.slice(tag.end, Math.min(tag.end + 300, tag.partner!.start)).trim() : tag.name)
    const fence = isCode && { before: `\n${openingFence(tag)}\n`, after: `\n${FENCE}\n`, isVerbatim: true }
    if (file) includes.set(tag.start, { ...file, ...fence })
  }
  return includes
}
