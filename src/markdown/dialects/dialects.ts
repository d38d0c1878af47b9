import type { MarkdownOptions } from '../types.ts'
import type { Dialect } from './types.ts'

/** Each loads only for a site that uses it. */
const DIALECTS: Record<NonNullable<MarkdownOptions['dialect']>, (options: MarkdownOptions) => Promise<Dialect>> = {
  mdbook: async () => (await import('./mdbook.ts')).mdbook,
  mkdocs: async ({ mkdocsExtensions }) => (await import('./mkdocs.ts')).mkdocs(mkdocsExtensions),
  docusaurus: async () => (await import('./docusaurus.ts')).docusaurus,
  vitepress: async () => (await import('./vitepress.ts')).vitepress,
  gitbook: async () => (await import('./gitbook.ts')).gitbook,
  jekyll: async () => (await import('./jekyll.ts')).jekyll,
  hugo: async () => (await import('./hugo.ts')).hugo,
  jupyter: async () => (await import('./jupyter.ts')).jupyter,
}

const GOO: Dialect = { extensions: [], math: true, emoji: true, hashtags: true, wikiLinks: true }

export async function loadDialect(options: MarkdownOptions): Promise<Dialect> {
  const dialect = options.dialect ? await DIALECTS[options.dialect](options) : GOO
  if (!options.containers) return dialect
  const { CONTAINERS } = await import('./containers.ts')
  return { ...dialect, extensions: [...new Set([...dialect.extensions, ...CONTAINERS])] }
}
