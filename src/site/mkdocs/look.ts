// The theme's settings, as goo:book's `global`.
import { isExternal } from '../../html/url.ts'
import { isLanguage } from '../../source/dates.ts'
import { quote, type Problems } from '../../source/problems.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { child, oneOrMany, scalarText, type Dict, type Value } from '../../source/value.ts'
import { walk } from '../../source/walk.ts'
import { settingsAt, textAt } from '../settings-values.ts'
import { isSecret, toCopies } from '../static-files.ts'
import type { Copy } from '../types.ts'
import { besideFile, type Config } from './config.ts'

/** Material's palette. White and black are left out, since a link cannot be told from text by them. */
const COLOURS = new Map(
  Object.entries({
    red: '#ef5552',
    pink: '#e92063',
    purple: '#ab47bd',
    'deep-purple': '#7e56c2',
    indigo: '#4051b5',
    blue: '#2094f3',
    'light-blue': '#02a6f2',
    cyan: '#00bdd6',
    teal: '#009485',
    green: '#4cae4f',
    'light-green': '#8bc34b',
    lime: '#cbdc38',
    yellow: '#ffec3d',
    amber: '#ffc105',
    orange: '#ffa724',
    'deep-orange': '#ff6e42',
    brown: '#795649',
    grey: '#757575',
    'blue-grey': '#546d78',
  }),
)

export function lookOf(config: Config): Dict {
  const list = (key: string, convert: (item: Value) => Value | undefined) =>
    config.valid[key] === undefined ? undefined : oneOrMany(config.value(key)).map(convert)
  return settingsAt(config.place('theme'), {
    description: config.value('site_description'),
    footer: config.value('copyright'),
    logo: urlOf(config.value('theme', 'logo')),
    icon: urlOf(config.value('theme', 'favicon')),
    accent: colourOf(config, ['primary', 'accent']),
    logo_background: logoBackground(config),
    numbers: false,
    stylesheet: list('extra_css', urlOf),
    extra_javascript: list('extra_javascript', scriptOf),
  })
}

/** MkDocs writes these from the root of the site, with no leading `/`. */
function urlOf(value: Value | undefined): Value | undefined {
  if (value?.kind !== 'scalar' || value.text === '') return undefined
  return isExternal(value.text) ? value : textAt(value.place!, `/${value.text.replace(/^(\.?\/)+/, '')}`)
}

function scriptOf(item: Value): Value | undefined {
  if (item.kind === 'scalar' && !item.text.endsWith('.mjs')) return urlOf(item)
  if (item.kind === 'scalar') return settingsAt(item.place!, { src: urlOf(item), type: 'module' })
  const [type, defer, async] = ['type', 'defer', 'async'].map((key) => child(item, key))
  return settingsAt(item.place!, { src: urlOf(child(item, 'path')), type, defer, async })
}

/** Material draws the logo on a bar of the primary colour, so many logos are white. */
function logoBackground(config: Config): Value | string | undefined {
  if (config.named('theme', 'name')?.text !== 'material' || !config.named('theme', 'logo')) return undefined
  const primary = oneOrMany(config.value('theme', 'palette'))
    .map((palette) => child(palette, 'primary'))
    .find(Boolean)
  const name = scalarText(primary)
  if (name === 'white') return undefined
  return name === 'black' ? '#14151a' : (colourOf(config, ['primary']) ?? COLOURS.get('indigo'))
}

function colourOf(config: Config, keys: string[]): Value | undefined {
  const palettes = oneOrMany(config.value('theme', 'palette'))
  for (const name of keys.flatMap((key) => palettes.map((palette) => child(palette, key)))) {
    const colour = name?.kind === 'scalar' && COLOURS.get(name.text.toLowerCase().replaceAll(' ', '-'))
    if (colour) return textAt(name.place!, colour)
  }
  return undefined
}

export function languageOf(config: Config, problems: Problems): Value | undefined {
  const written = config.named('theme', 'language') ?? config.named('theme', 'locale')
  if (!written) return undefined
  const tag = written.text.replaceAll('_', '-')
  if (isLanguage(tag)) return textAt(written.place, tag)
  const cause = `${quote(written.text)} is not a known language tag, and is ignored`
  return problems.warn('ignored-input', written.place, cause, 'Set `language` in site.yaml, such as `de` or `pt-BR`.')
}

const NOT_ASSET = /\.(html|pyc?|md|markdown|mdown|mkdn?)$|readme|^(mkdocs_theme\.yml|sitemap\.xml)$|^locales\//i

/** The files of `theme.custom_dir`: the assets, which MkDocs publishes, and the templates. */
export function overridesOf(config: Config, files: SiteFiles): { copies: Copy[]; templates: string[] } {
  const name = config.named('theme', 'custom_dir')
  if (!name) return { copies: [], templates: [] }
  const folder = files.look(besideFile(config.file, name.text), 'folder')
  const accept = (entry: string, path: string, real: string) => !entry.startsWith('.') && !isSecret(files, path, real)
  // It is often a submodule, and the site can do without it.
  const found = typeof folder === 'string' ? walk(files, folder, accept, () => false) : []
  if (typeof folder !== 'string' || found.length === 0) {
    const cause = typeof folder === 'string' ? `${quote(name.text)} is empty` : folder.cause
    const hint = 'The site is built without its images, styles and scripts. If it is a submodule, fetch it.'
    files.problems.warn('ignored-input', name.place, cause, hint)
  }
  const assets = found.filter(({ name }) => !NOT_ASSET.test(name))
  return {
    copies: toCopies(assets, '', files),
    templates: found.map(({ name }) => name).filter((each) => each.endsWith('.html')),
  }
}
