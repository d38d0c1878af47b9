import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { listNames } from '../../../source/nearest.ts'
import { BY_NAMES, type Folder, type Project } from '../project.ts'
import { dig, textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'
import { type Data, emptyPagesNote, layoutTexts, macrosNote, mapOf, siteSettings } from './blog.ts'
import { contentMount, mainLanguage, otherLanguages, readHugoConfig } from './hugo-config.ts'
import { HugoContent } from './hugo-content.ts'
import { hidingShortcodes } from './hugo-shortcodes.ts'

const NOTE =
  "This is a Hugo site. Its layouts, theme and own shortcodes do not carry over: see Goo's docs/guides/from-hugo.md."
const NOTHING = 'partials/nothing.tmpl'

export function hugo({ root, wantsBook }: Folder): Project | undefined {
  const found = readHugoConfig(root)
  if (!found) return undefined
  const { folder } = found
  const config = { ...found.config, ...mapOf(dig(found.config, 'languages', mainLanguage(found.config))) }
  const source = posix.join(folder, textOf(contentMount(config).source) ?? textOf(config.contentdir) ?? 'content')
  const content = new HugoContent(root, source.replace(/\/$/, ''), config)
  if (source.startsWith('..') || content.pages.length === 0) return undefined

  const isBlog = !wantsBook && content.isDated()
  const { menu, ...entries } = isBlog ? content.asBlog() : { menu: undefined, collections: content.asBook() }
  const params = mapOf(config.params)
  const bodies = content.pages.map((name) => content.read(name).body).join('\n')
  const statics = posix.join(folder, textOf(listOf(config.staticdir)[0]) ?? 'static')
  const hiding = hidingShortcodes(join(root, folder), listOf(config.theme).map(String))
  const layouts = layoutTexts(join(root, folder), ['layouts/**/*.html'])
  const asksForMath = (keys: Data) => ['math', 'mathjax', 'katex'].some((key) => keys[key] && keys[key] !== 'false')
  const hasMath =
    dig(config, 'markup', 'goldmark', 'extensions', 'passthrough', 'enable') === true ||
    /mathjax|katex/i.test(layouts) ||
    [params, ...content.pages.map((name) => content.read(name).keys)].some(asksForMath)
  const languages = otherLanguages(config)
  const unread = ['frontmatter', 'cascade', 'ignorefiles'].filter((key) => key in config)
  const notes = [
    NOTE,
    isBlog && "The main section's feed is at /index.xml only, and tags have no feeds.",
    languages.length > 0 && `Only the main language is taken, so ${listNames(languages)} must be sites of their own.`,
    unread.length > 0 &&
      `What ${listNames(unread)} of Hugo's settings hides today is under \`exclude\`. Give later pages \`draft: true\` or a date of their own.`,
    hiding.length > 0 && `${listNames(hiding)} published nothing in Hugo, and so has an empty partial.`,
    ['builddrafts', 'buildexpired'].some((key) => config[key] === true) &&
      'Hugo is set to show drafts or expired posts. Goo hides them, except with `--draft`.',
    ['disablepathtolower', 'removepathaccents', 'defaultcontentlanguageinsubdir'].some((key) => config[key] === true) &&
      "Hugo's settings change the letters or the language folder of addresses, and Goo's do not. Add `redirects` for those.",
    dig(config, 'markup', 'goldmark', 'renderer', 'unsafe') !== true &&
      /^<[a-z]/m.test(bodies) &&
      'Hugo is set to leave raw HTML out of pages. Goo publishes it, but for comments.',
    existsSync(join(root, statics, 'style.css')) &&
      `${statics}/style.css takes the place of the theme's stylesheet. Rename it, unless that is what you want.`,
    emptyPagesNote(
      content.pages.filter((name) => !name.includes('_index.')),
      content.read,
    ),
    macrosNote(layouts),
  ]
  const used = [...bodies.matchAll(/\{\{[<%]\s*param\s+"?([\w-]+)/g)].map(([, key]) => key!.toLowerCase())
  const { title, baseurl: url, timezone } = config
  const language = config.locale ?? config.languagecode ?? config.defaultcontentlanguage
  return {
    kind: 'a Hugo site',
    folder: content.source,
    menu: isBlog ? 'Each keeps its address.' : BY_NAMES,
    notes: notes.filter((note) => note !== false),
    files:
      hiding.length > 0 ? { [NOTHING]: '{{ comment The shortcodes that have this partial hide their text. }}\n' } : {},
    settings: {
      ...siteSettings({ name: title, url, author: params.author ?? config.author, language, timezone }),
      theme: isBlog ? 'goo:blog' : 'goo:book',
      urls: 'folders',
      markdown: {
        dialect: 'hugo',
        ...(hasMath && { math: 'mathml' }),
        ...(config.enableemoji === true && { emoji: true }),
      },
      static_src: existsSync(join(root, statics)) ? statics : undefined,
      sitemap: !listOf(config.disablekinds).includes('sitemap') && !existsSync(join(root, statics, 'sitemap.xml')),
      global: {
        description: textOf(params.description),
        future: config.buildfuture === true || undefined,
        ...Object.fromEntries(used.map((key) => [key, params[key]])),
        menu,
      },
      partials: hiding.length > 0 ? Object.fromEntries(hiding.map((name) => [name, NOTHING])) : undefined,
      ...entries,
    },
  }
}
