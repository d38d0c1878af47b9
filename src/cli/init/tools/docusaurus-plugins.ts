import { join } from 'node:path'
import { readText } from '../../../source/decode.ts'
import { listNames } from '../../../source/nearest.ts'
import { dig, textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'

const MARKDOWN_PLUGINS = ['remarkPlugins', 'rehypePlugins', 'beforeDefaultRemarkPlugins', 'beforeDefaultRehypePlugins']
const PACKAGE = /(?:\bfrom |\b(?:require|import)\()["']((?:[\w@./-]{0,99}\/)?(?:remark|rehype)[\w./-]{0,99})["']/g
/** Goo does what these do. */
const BUILT_IN = /^(?:remark-math|rehype-(?:katex|mathjax)|(?:@docusaurus\/plugin-)?(?:content-docs|client-redirects))$/

/** What a site's plugins did that Goo does too, and a word on the rest. `docs` are the options of its docs plugins. */
export function readPlugins(config: unknown, docs: unknown[], root: string, file: string) {
  const used = docs.flatMap((each) => MARKDOWN_PLUGINS.flatMap((key) => listOf(dig(each, key))))
  // To the config these are functions, so only what it imports can name them.
  const code = used.length > 0 ? readText(join(root, file)).text.replace(/^[ \t]*\/\/.*/gm, '') : ''
  const imported = [...new Set([...code.matchAll(PACKAGE)].map(([, name]) => name!))]
  const unknown = imported.filter((name) => !BUILT_IN.test(name))
  const named = unknown.length > 0 ? ` (${listNames(unknown)})` : ''
  const others = ['plugins', 'themes']
    .flatMap((key) => listOf(dig(config, key)))
    .map((each) => textOf(listOf(each)[0]))
    .filter((name) => !name || !BUILT_IN.test(name))
  const names = others.filter((name) => name !== undefined)
  const notes = [
    (named || used.length > docs.length * imported.length) &&
      `The remark and rehype plugins of ${file}${named} do not run, so their syntax stays as it is written.`,
    others.length > 0 &&
      `The plugins and themes of ${file}${names.length > 0 ? ` (${listNames(names)})` : ''} do not run, so any pages that they make are missing.`,
  ]
  return { hasMath: imported.includes('remark-math'), notes: notes.filter((note) => typeof note === 'string') }
}
