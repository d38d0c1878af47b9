// The one description of site.yaml and theme.yaml: it validates them, and the JSON Schema for editors is made from it.
// Every scalar arrives as the text that was typed.
import * as z from 'zod/mini'
import { parseBaseUrl } from '../html/base-url.ts'
import { isLanguage, isTimezone } from '../source/dates.ts'
import { yesOrNo } from '../source/value.ts'
import { isSimpleGlob, SIMPLE_GLOB } from './globs.ts'

const said = <T extends z.ZodMiniType>(schema: T, description: string) => schema.check(z.describe(description))
const optional = <T extends z.ZodMiniType>(schema: T, description: string) => said(z.optional(schema), description)
const readAs = <T extends z.ZodMiniType>(read: (typed: string) => unknown, schema: T) =>
  z.pipe(
    z.transform((value: unknown) => (typeof value === 'string' ? (read(value) ?? value) : value)),
    schema,
  )
const textThat = (test: (text: string) => boolean, expected: string) =>
  z.string().check(z.refine(test, { error: expected }))

const text = z.string()
const flag = readAs(yesOrNo, z.boolean())
const wholeNumber = (typed: string) => (/^\d+$/.test(typed) ? Number(typed) : undefined)
const glob = textThat(isSimpleGlob, SIMPLE_GLOB)
const globs = z.union([glob, z.array(glob)], { error: 'a glob or a list of globs' })
const filesByName = z.record(text, text)
const freeMap = z.record(text, z.unknown())
const allOrSome = <const T extends string[]>(...names: T) =>
  z.union([flag, z.enum(names), z.array(z.enum(names))], { error: `true, false or a list of ${names.join(', ')}` })

const entry = {
  title: optional(text, 'What {{ title }} writes.'),
  path: said(text, 'Where it is published, from the root of the site: /about'),
  template: optional(text, "The template file. Default: the theme's."),
  data: optional(filesByName, 'Data files, by the name that templates use.'),
}

const page = z.strictObject({
  ...entry,
  content: optional(text, 'A Markdown file, for {{ content }}.'),
  paginate: optional(
    z.strictObject({
      collection: said(text, 'The name of the collection to list.'),
      size: optional(
        readAs(wholeNumber, z.int({ error: 'a whole number' }).check(z.minimum(1, { error: 'at least 1' }))),
        'Posts on each page. Default 10.',
      ),
    }),
    'Repeats the page to list a collection.',
  ),
})

const FEED = 'true, false or the path of a file, such as /atom.xml'

const collection = z.strictObject({
  ...entry,
  posts: said(text, 'The folder of Markdown posts.'),
  name: optional(text, 'Its name in collections.NAME. Default: the last part of its path.'),
  tree: optional(flag, 'Makes the folder a book or docs site, with a menu, titles and includes.'),
  menu: optional(
    z.union([text, z.array(z.unknown())], { error: 'a file or a list' }),
    "A tree's menu: a nested list, or a Markdown file such as _sidebar.md.",
  ),
  unlisted: optional(z.enum(['hide', 'publish']), "publish gives a page to a tree's files that its menu leaves out."),
  exclude: optional(z.array(text), 'What to leave out of its folder, as lines of a .gitignore file.'),
  permalink: optional(text, "The pattern of its posts' addresses, such as /:year/:month/:day/:slug/."),
  notebooks: optional(flag, 'Makes a page of each .ipynb file.'),
  sort: optional(
    textThat((sort) => /^\s*\S+(\s+(asc|desc))?\s*$/.test(sort), 'a key of the front matter, and optionally `desc`'),
    'The order of its posts: KEY, or KEY desc. Default: newest first.',
  ),
  feed: optional(
    z.union([flag, textThat((path) => /^[^:?#]*[./][^:?#/]+$/.test(path), FEED)], { error: FEED }),
    'Writes an Atom feed: at PATH/feed.xml, or at the path given.',
  ),
  tags: optional(
    z.strictObject({ path: entry.path, template: entry.template, title: entry.title }),
    'Makes a page for each tag.',
  ),
})

const search = optional(flag, 'Writes a search index of the published pages.')

const feedTitle = optional(z.enum(['collection', 'site']), 'What feeds are named after. Default: their collection.')

const markdown = optional(
  z.strictObject({
    dialect: optional(
      z.enum(['mkdocs', 'docusaurus', 'vitepress', 'gitbook', 'jekyll', 'hugo']),
      'The tool that the Markdown was written for.',
    ),
    containers: optional(flag, 'on reads :::tip, :::details and :::tabs.'),
    macros: optional(text, 'A TeX file whose macros every page can use.'),
    heading_ids: optional(z.enum(['goo', 'github']), 'How headings get their ids. Default: github in edition 2.'),
    math: optional(
      readAs((typed) => (yesOrNo(typed) === false ? 'off' : undefined), z.enum(['mathjax', 'mathml', 'off'])),
      'mathml renders math at build time; off leaves dollars as text.',
    ),
    emoji: optional(flag, 'off leaves :joy: as text.'),
    hashtags: optional(flag, 'off leaves #tag as text.'),
    wiki_links: optional(flag, 'off leaves [[page]] as text.'),
    actions: optional(flag, 'Lets a post use {{ data … }}, {{ partial … }} and {{ comment … }}.'),
    highlight: optional(z.enum(['inline', 'classes']), 'classes leaves the colours of code to a stylesheet.'),
    footnotes_label: optional(text, 'The heading of the footnotes. Default Footnotes.'),
    parser: optional(z.enum(['fast', 'remark']), 'remark always uses the reference parser.'),
  }),
  'How posts are rendered.',
)

const sharedWithThemes = {
  $schema: optional(text, 'The JSON Schema, for editors.'),
  static: optional(text, 'A folder that is copied to the same path in the output.'),
  static_src: optional(text, 'A folder whose files are copied to static_dest.'),
  static_dest: optional(text, 'Where static_src goes in the output. Default: the root.'),
  global: optional(freeMap, 'Values and data files that every template reads as global.KEY.'),
  partials: optional(filesByName, 'Template files, by the name that {{ partial NAME }} uses.'),
}

export const siteSchema = z.strictObject({
  extends: optional(text, 'A mkdocs.yml or .gitbook.yaml to take settings from. The keys of this file win.'),
  name: optional(text, "The site's name."),
  edition: optional(readAs(wholeNumber, z.literal([1, 2])), '2 turns on what could change the pages of an older site.'),
  url: optional(
    textThat(
      (url) => parseBaseUrl(url) !== undefined,
      'a URL such as https://example.com/docs, or a path such as /docs',
    ),
    'Where the site is served.',
  ),
  author: optional(text, 'The author that feeds name.'),
  language: optional(
    textThat(isLanguage, 'a known language tag, such as en, de or pt-BR'),
    'The language of month names and sorting. Default en.',
  ),
  timezone: optional(
    textThat(isTimezone, 'an IANA time zone, such as Europe/Paris'),
    'The zone of times that have no offset. Default UTC.',
  ),
  output: optional(text, 'The folder to build into. Default build.'),
  draft: optional(flag, 'Builds drafts and held-back posts too.'),
  escape: optional(flag, 'Escapes values for HTML. Default: true in edition 2.'),
  unknown_actions: optional(z.enum(['error', 'keep']), 'keep leaves an unknown {{ … }} as it is written.'),
  theme: optional(text, 'A folder or npm package with a theme.yaml.'),
  ...sharedWithThemes,
  pages: optional(z.array(page), 'Pages made from a template and data.'),
  collections: optional(z.array(collection), 'Folders of posts, each post a page.'),
  urls: optional(z.enum(['files', 'folders']), 'folders writes each page as name/index.html.'),
  search,
  repository: optional(
    z.strictObject({
      url: optional(
        textThat((url) => /^https?:\/\/[^\s"<>]+$/.test(url), 'a URL such as https://github.com/owner/name'),
        "The repository's web address.",
      ),
      branch: optional(text, 'The branch that links lead to. Default main.'),
      folder: optional(text, 'The folder of the repository that holds site.yaml. Default: its root.'),
    }),
    'Where the sources are, for edit links and for links to files that are not published.',
  ),
  diagnostics: optional(
    z.record(text, z.enum(['off', 'warning', 'error'])),
    'Turns a warning off, or into an error, by its code.',
  ),
  redirects: optional(z.record(text, text), 'Old addresses, each with the page or URL that it leads to.'),
  feed_title: feedTitle,
  sitemap: optional(flag, 'Writes sitemap.xml.'),
  print: optional(flag, "Writes print.html, with all of a tree's pages in reading order."),
  images: optional(flag, 'Gives the photos on pages smaller copies, and removes their camera data.'),
  markdown,
  links: optional(
    z.strictObject({
      check: optional(flag, 'false turns the link check off.'),
      ignore: optional(globs, 'Globs of links not to check.'),
    }),
    'The check of internal links.',
  ),
  plugins: optional(
    z.array(
      z.union(
        [
          text,
          z.strictObject({
            use: said(text, 'A file or npm package.'),
            options: optional(z.unknown(), 'Passed to the plugin.'),
          }),
        ],
        {
          error: 'a file, a package name, or a map with `use` and `options`',
        },
      ),
    ),
    'JavaScript that extends the build, run in this order.',
  ),
  assets: optional(
    z.strictObject({
      include: optional(globs, 'Globs of the static files to copy. Default: all.'),
      exclude: optional(globs, 'Globs of static files to leave out.'),
      minify: optional(allOrSome('html', 'css', 'js', 'svg'), 'What to minify.'),
      fingerprint: optional(globs, 'Globs of output files that get a content hash in their name.'),
      precompress: optional(allOrSome('gzip', 'br'), 'Compressed siblings to write.'),
    }),
    'What is done to static files and the output.',
  ),
})

export const themeSchema = z.strictObject({
  name: optional(text, "The theme's name."),
  description: optional(text, 'What the theme is for.'),
  authors: optional(z.unknown(), 'Who made it.'),
  defaults: optional(
    z.strictObject({
      template: optional(text, 'The template of pages and collections that name none.'),
      tag_template: optional(text, 'The template of tag pages that name none.'),
      paginate_template: optional(text, 'The template of paginated pages that name none.'),
      pages: optional(z.array(page), 'Pages to add, unless the site makes the same file.'),
      search,
      feed_title: feedTitle,
      markdown,
    }),
    'What a site gets unless it says otherwise.',
  ),
  ...sharedWithThemes,
})

export type SiteSettings = z.output<typeof siteSchema>
export type PageSettings = z.output<typeof page>
export type CollectionSettings = z.output<typeof collection>
export type ThemeSettings = z.output<typeof themeSchema>

export function siteJsonSchema(): object {
  const schema = z.toJSONSchema(siteSchema, {
    target: 'draft-7',
    // An editor sees `title: 404` as a number and `pages:` as null, and both are fine.
    override({ jsonSchema, path }) {
      delete jsonSchema.propertyNames
      const json = jsonSchema as { type?: string | string[]; enum?: unknown }
      if (typeof json.type !== 'string' || json.enum || path.length === 0) return
      json.type = json.type === 'string' ? ['string', 'number', 'boolean', 'null'] : [json.type, 'null']
    },
  })
  return { title: 'Goo site.yaml', ...schema }
}
