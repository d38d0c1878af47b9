// Says once, at its line, each thing in mkdocs.yml that does not carry over.
import { listNames } from '../../source/nearest.ts'
import { quote, type Problems } from '../../source/problems.ts'
import type { Place } from '../../source/source-file.ts'
import { child, isEmpty, oneOrMany, yesOrNo } from '../../source/value.ts'
import type { Config } from './config.ts'
import { pluginsOf } from './entries.ts'

/** Goo does their work. */
const CARRIED = new Set(['search', 'redirects', 'exclude', 'section-index', 'same-dir'])
/** Plugins whose purpose is to keep pages or text from readers. */
const HIDING =
  /^(encryptcontent|exclude-(docs|unused-files)|mkdocs[-_]exclude.*|file-filter|select-files|draft|pub-meta)$/
const INSTEAD = new Map([
  ['mkdocstrings', 'Generate those pages as Markdown in an earlier step of the workflow.'],
  ['mike', "The Action's `version` input publishes versions."],
  ['minify', 'Set `assets: { minify: true }` in site.yaml.'],
  ['blog', 'Its posts are ordinary pages, at the addresses of their files.'],
  ['meta', 'Of its files, only `draft` is read.'],
  ['mkdocs-jupyter', 'Set `notebooks: true` on the collection.'],
  ['literate-nav', "Name the menu's file as the collection's `menu`, or write it as `nav`."],
  ['awesome-pages', 'Write the menu as `nav`.'],
  ['awesome-nav', 'Write the menu as `nav`.'],
  ['macros', 'Its `{{ … }}` and `{% … %}` stay as they are written.'],
])
const THEME_HINT = 'To add its like, copy the theme with `goo theme` and edit that.'
const UNREAD = [
  'extra_templates',
  'google_analytics',
  'extra.analytics',
  'extra.social',
  'extra.alternate',
  'extra.consent',
]

export function warnOfWhatIsLeftOut(config: Config, templates: string[], problems: Problems): void {
  const warn = (place: Place, cause: string, hint: string) => problems.warn('ignored-input', place, cause, hint)
  const warnOfHiding = (place: Place, what: string) =>
    problems.warn(
      'unread-draft',
      place,
      `${what} does not run, so what it hides would be published`,
      'List those files under `exclude_docs`, and take this out.',
    )
  for (const { name, place, options } of pluginsOf(config)) {
    const future = name === 'blog' ? child(options, 'draft_if_future_date') : undefined
    if (future?.kind === 'scalar' && yesOrNo(future.text)) warnOfHiding(future.place!, '`draft_if_future_date`')
    const regex = name === 'exclude' ? child(options, 'regex') : undefined
    if (oneOrMany(regex).some((each) => !isEmpty(each))) warnOfHiding(regex!.place!, "The `exclude` plugin's `regex`")
    else if (HIDING.test(name)) warnOfHiding(place, `The plugin ${quote(name)}`)
    else if (!CARRIED.has(name))
      warn(place, `The plugin ${quote(name)} does not run`, INSTEAD.get(name) ?? 'The site is built without it.')
  }
  for (const hook of oneOrMany(config.value('hooks'))) {
    if (hook.kind === 'scalar' && hook.text !== '')
      warn(hook.place!, `The hook ${quote(hook.text)} does not run`, 'A Goo plugin, in JavaScript, can do its work.')
  }
  if (templates.length > 0)
    warn(config.place('theme', 'custom_dir'), `The theme's overrides are not used: ${listNames(templates)}`, THEME_HINT)
  for (const key of UNREAD) {
    const path = key.split('.')
    const parent = config.value(...path.slice(0, -1))
    if (parent?.kind === 'map' && !isEmpty(config.value(...path)))
      warn(parent.keyPlaces?.get(path.at(-1)!) ?? config.place(...path), `${quote(key)} is not used`, THEME_HINT)
  }
}
