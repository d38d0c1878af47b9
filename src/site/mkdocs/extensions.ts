import { posix } from 'node:path'
import { toPlain, yaml11Scalar, type Plain } from '../../source/plain.ts'
import { quote, type Problems } from '../../source/problems.ts'
import { child, isEmpty, type Scalar, type Value } from '../../source/value.ts'
import type { Inherited } from '../inherited.ts'
import { besideFile, type Config } from './config.ts'
import { entriesIn } from './entries.ts'

const names = (words: string, prefix = '') => words.split(' ').map((word) => prefix + word)
/** Those whose syntax `dialect: mkdocs` reads. */
const READ = new Set([
  ...names('abbr admonition attr_list codehilite def_list extra fenced_code footnotes md_in_html meta nl2br'),
  ...names('sane_lists smarty tables toc wikilinks'),
  ...names('arithmatex betterem caret details emoji extra highlight inlinehilite keys', 'pymdownx.'),
  ...names('magiclink mark saneheaders smartsymbols snippets striphtml superfences tabbed tasklist tilde', 'pymdownx.'),
  ...names('admonition caption definition details html tab', 'pymdownx.blocks.'),
])

/** Their options that change a page, and are not read. */
const UNREAD_OPTIONS = new Map([
  ['toc', names('baselevel')],
  ['smarty', names('smart_angled_quotes substitutions')],
  ['wikilinks', names('base_url end_url build_url')],
  ['pymdownx.magiclink', names('repo_url_shorthand social_url_shorthand repo_url_shortener social_url_shortener')],
  ['pymdownx.keys', names('key_map')],
  ['pymdownx.striphtml', names('strip_attributes')],
])

const isSet = (value: Value | undefined) =>
  !isEmpty(value) && !(value?.kind === 'scalar' && /^(1|false|no|off)$/i.test(value.text))

export function extensionsOf(config: Config, docsDir: string, problems: Problems): Inherited['markdownExtensions'] {
  const found = new Map<string, Record<string, Plain>>()
  for (const { name, place, options } of entriesIn(config.value('markdown_extensions'))) {
    const short = name.replace(/^markdown\.extensions\./, '')
    const unread = (UNREAD_OPTIONS.get(short) ?? []).filter((key) => isSet(child(options, key)))
    if (unread.length > 0) {
      const cause = `These options of ${quote(name)} are not used: ${unread.map(quote).join(', ')}`
      problems.warn('ignored-input', place, cause, 'The rest of the extension works.')
    }
    if (!READ.has(short)) {
      const cause = `The Markdown extension ${quote(name)} does not run`
      problems.warn('ignored-input', place, cause, 'Look at the pages that use it: its syntax stays as it is written.')
    }
    const plain = options?.kind === 'map' ? toPlain(options, (each) => optionOf(each, docsDir)) : found.get(name)
    found.set(name, (plain ?? {}) as Record<string, Plain>)
  }
  const snippets = found.get('pymdownx.snippets')
  if (snippets)
    snippets.base_path = [snippets.base_path ?? '.']
      .flat()
      .flatMap((path) => (typeof path === 'string' ? besideFile(config.file, path) : []))
  return Object.fromEntries(found)
}

/** A `!relative` path comes back as one from the folder of mkdocs.yml. */
function optionOf(value: Scalar & { tag?: string }, docsDir: string): Plain {
  if (value.tag === '!relative') {
    const [, base = '$docs_dir', rest] = /^(\$config_dir|\$docs_dir)?(.*)$/s.exec(value.text)!
    return posix.join(base === '$docs_dir' ? docsDir : '.', rest!)
  }
  return yaml11Scalar(value)
}
