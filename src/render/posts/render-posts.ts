import { escapeHtml } from '../../html/escape.ts'
import { createMarkdown } from '../../markdown/markdown.ts'
import {
  RemarkPluginError,
  type MarkdownInput,
  type MarkdownOptions,
  type RenderedMarkdown,
} from '../../markdown/types.ts'
import type { PluginHost } from '../../plugins/host.ts'
import { settled } from '../../plugins/settled.ts'
import type { Post, Site } from '../../site/types.ts'
import { cacheTable, type BuildCache } from '../../source/cache.ts'
import { listNames, suggest } from '../../source/nearest.ts'
import { quote, type Problems } from '../../source/problems.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { descend, describeValue, entriesOf, type Value } from '../../source/value.ts'
import type { Links } from '../links.ts'
import type { Catalog } from './catalog.ts'
import { markdownOptionsOf } from './markdown-options.ts'
import { renderInPool, workersFor } from './markdown-pool.ts'
import { PostLinks } from './post-links.ts'

/** Renders Markdown with the site's settings and plugins. Nothing comes back where a plugin failed, which is reported. */
export type SiteMarkdown = (input: MarkdownInput) => Promise<RenderedMarkdown | undefined>

const earlierBuilds = cacheTable(() => new WeakMap<SourceFile, { setting: string; rendered: RenderedMarkdown }>())

/** Renders the published posts into the catalog. */
export async function renderPosts(
  catalog: Catalog,
  plugins: PluginHost,
  links: Links,
  options: { cache?: BuildCache; workers?: number; onProgress?: (done: number, posts: number) => void },
): Promise<SiteMarkdown> {
  const { site, problems } = catalog
  const markdownOptions = markdownOptionsOf(site)
  const markdown = siteMarkdown(markdownOptions, plugins)
  const setting = JSON.stringify([markdownOptions, site.escape, plugins.remarkStamp()])
  const earlier = earlierBuilds(options.cache)
  const postLinks = new PostLinks(site)
  const posts = site.collections.flatMap((collection) => catalog.published(collection))
  const bodies = new Map<Post, RenderedMarkdown>()
  for (const post of posts) {
    const known = earlier?.get(post.file)
    if (known?.setting === setting) bodies.set(post, known.rendered)
  }

  const fresh = posts.filter((post) => !bodies.has(post))
  const inputs = fresh.map((post) => inputOf(post, site))
  const receive = (index: number, rendered: RenderedMarkdown | undefined) => {
    if (!rendered) return
    bodies.set(fresh[index]!, rendered)
    earlier?.set(fresh[index]!.file, { setting, rendered })
    options.onProgress?.(bodies.size, posts.length)
  }
  await renderInPool({
    inputs,
    options: markdownOptions,
    // A plugin's functions cannot be sent to another thread.
    workers: plugins.remark.length > 0 ? 0 : (options.workers ?? workersFor(inputs)),
    renderHere: async (index) => receive(index, await markdown(inputs[index]!)),
    receive,
  })

  for (const post of posts) {
    const rendered = bodies.get(post)
    if (!rendered) continue
    reportProblems(post, rendered, problems)
    const body = site.edition > 1 ? postLinks.follow(post, rendered) : rendered
    catalog.setBody(post, body)
    links.addPost(post, body)
  }
  return markdown
}

function siteMarkdown(options: MarkdownOptions, plugins: PluginHost): SiteMarkdown {
  if (plugins.remark.length === 0) return createMarkdown(options)
  let render: SiteMarkdown | undefined
  return async (input) => {
    try {
      return await settled((render ??= createMarkdown(options, plugins.remark))(input))
    } catch (error) {
      const [owner, cause] = error instanceof RemarkPluginError ? [error.owner, error.cause] : [undefined, error]
      return plugins.remarkFailed(owner, cause, `rendering ${input.path}`)
    }
  }
}

function inputOf({ file, bodyStart, frontMatter }: Post, site: Site): MarkdownInput {
  const text = file.text.slice(bodyStart)
  const values = new Map<string, string>()
  const flatten = (value: Value, key: string) => {
    if (value.kind === 'scalar') values.set(key, site.escape ? escapeHtml(value.text) : value.text)
    if (value.kind === 'list') value.items.forEach((item, index) => flatten(item, `${key}.${index}`))
    if (value.kind === 'map') for (const [name, entry] of entriesOf(value)) flatten(entry, `${key}.${name}`)
  }
  if (text.includes('{{')) for (const [name, entry] of entriesOf(frontMatter)) flatten(entry, name)
  return { text, path: file.path, values }
}

function reportProblems({ file, bodyStart, frontMatter }: Post, rendered: RenderedMarkdown, problems: Problems): void {
  for (const { offset, length, ...problem } of rendered.problems)
    problems.add({ ...problem, place: file.at(bodyStart + offset, length) })
  for (const { key, offset, length } of rendered.unknownKeys) {
    const place = file.at(bodyStart + offset, length)
    const shown = quote(`post.${key}`)
    const value = descend(frontMatter, key.split('.'))
    const names = [...frontMatter.entries.keys()].slice(0, 200).map((name) => `post.${name}`)
    if (value)
      problems.error(
        'not-text',
        place,
        `${shown} is ${describeValue(value)}, and only text can be written`,
        'Name one of its keys or items.',
      )
    else
      problems.error(
        'unknown-key',
        place,
        `${shown} is not in this post's front matter`,
        suggest(`post.${key}`, names, `Add it there${names.length > 0 ? `, beside ${listNames(names)}` : ''}.`),
      )
  }
}
