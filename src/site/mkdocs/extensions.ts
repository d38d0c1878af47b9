import { posix } from 'node:path'
import { toPlain, typedScalar, type Plain } from '../../source/plain.ts'
import { quote, type Problems } from '../../source/problems.ts'
import { child, isEmpty, yesOrNo, type Scalar } from '../../source/value.ts'
import type { Inherited } from '../inherited.ts'
import { besideFile, type Config } from './config.ts'
import { entriesIn } from './entries.ts'

const names = (words: string, prefix = '') => words.split(' ').map((word) => prefix + word)
/** Those whose syntax `dialect: mkdocs` reads. */
const READ = new Set([
  ...names('abbr admonition attr_list codehilite def_list extra fenced_code footnotes md_in_html meta nl2br'),
  ...names('sane_lists smarty tables toc wikilinks'),
  ...names('arithmatex betterem caret details emoji escapeall extra highlight inlinehilite keys', 'pymdownx.'),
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

export function extensionsOf(config: Config, docsDir: string, problems: Problems): Inherited['markdownExtensions'] {
  const found = new Map<string, Record<string, Plain>>()
  for (const { name, place, options } of entriesIn(config.value('markdown_extensions'))) {
    const short = name.replace(/^markdown\.extensions\./, '')
    for (const key of UNREAD_OPTIONS.get(short) ?? []) {
      const value = child(options, key)
      if (!value || isEmpty(value) || (value.kind === 'scalar' && /^(1|false|no|off)$/i.test(value.text))) continue
      const cause = `The option ${quote(key)} of ${quote(name)} is not used`
      problems.warn('ignored-input', value.place!, cause, 'The rest of the extension works.')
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
  // MkDocs reads YAML 1.1, in which these words are booleans too.
  return value.bare && /^(yes|no|on|off)$/i.test(value.text) ? yesOrNo(value.text)! : typedScalar(value)
}
