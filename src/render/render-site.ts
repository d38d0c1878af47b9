import type { Outputs } from '../output/outputs.ts'
import type { SiteUrl } from '../output/site-url.ts'
import type { PluginHost } from '../plugins/host.ts'
import type { SiteFiles } from '../source/site-files.ts'
import { Engine } from '../template/engine.ts'
import type { ImageSizer } from '../template/host.ts'
import type { Attachments } from './attachments.ts'
import type { Links } from './links.ts'
import { Names } from './pages/names.ts'
import { type RenderedPage, renderPages } from './pages/render-pages.ts'
import { templateHost } from './pages/template-host.ts'
import type { Catalog } from './posts/catalog.ts'
import { markdownOptionsOf } from './posts/markdown-options.ts'
import { withActions, evaluateActions } from './posts/post-actions.ts'
import { type RenderOptions, siteMarkdown, renderPosts } from './posts/render-posts.ts'
import { resolvePostLinks } from './posts/resolve-links.ts'
import { Relinker } from './relink.ts'

interface Parts {
  files: SiteFiles
  url: SiteUrl
  outputs: Outputs
  attachments: Attachments
  plugins: PluginHost
  links: Links
  images?: ImageSizer
}

/** Renders the posts, then every page. `isWhole` says that every file that the site should have is known. */
export async function renderSite(
  catalog: Catalog,
  { files, url, outputs, attachments, plugins, links, images }: Parts,
  options: RenderOptions,
): Promise<{ pages: RenderedPage[]; isWhole: boolean }> {
  const { site } = catalog
  const { budget } = files
  const markdown = siteMarkdown(markdownOptionsOf(site), plugins)
  const relinker = new Relinker(catalog, attachments, files)
  const engine = new Engine(templateHost(site, files, plugins, markdown, url, relinker, images))
  const names = () => new Names(catalog, url, plugins.data, attachments)

  const bodies = await renderPosts(catalog, files, plugins, markdown, options)
  const acting = [...bodies].filter(([, { rendered }]) => rendered.actions.length > 0)
  if (acting.length > 0) {
    // An action may list other posts, and sees them without what their own actions write.
    for (const [post, body] of bodies) catalog.setBody(post, resolvePostLinks(post, withActions(body), relinker))
    const before = names()
    for (const [post, body] of acting) {
      const written = await evaluateActions(post, body, catalog, before, engine, budget, markdown)
      if (!written) return { pages: [], isWhole: false }
      bodies.set(post, withActions(body, written))
    }
  }
  const sizing: Promise<void>[] = []
  for (const [post, placed] of bodies) {
    const body = resolvePostLinks(post, placed, relinker, links)
    // In a large site, two versions of every post would not fit.
    bodies.delete(post)
    if (!images || !body.links.some(({ tag }) => tag === 'img')) catalog.setBody(post, body)
    else
      sizing.push(
        images
          .sized(body.html, post.path, post.file.at(0), true)
          .then((html) => catalog.setBody(post, { ...body, html })),
      )
  }
  await Promise.all(sizing)
  const { pages, isWhole } = await renderPages(catalog, names(), {
    engine,
    outputs,
    relinker,
    links,
    budget,
    cache: options.cache,
  })
  engine.finish()
  return { pages, isWhole: isWhole && site.isWhole && plugins.isWhole }
}
