import type { SiteSettings } from '../schema.ts'
import type { Conventions, LoadingSite } from './types.ts'

type Dialect = NonNullable<NonNullable<SiteSettings['markdown']>['dialect']>

/** How the tool of each `markdown.dialect` treats files and front matter. */
const TOOLS: Record<Dialect, (site: LoadingSite) => Promise<Conventions>> = {
  docusaurus: async () => (await import('./docusaurus.ts')).docusaurus,
  gitbook: async () => (await import('./gitbook.ts')).gitbook,
  hugo: async (site) => (await import('./hugo.ts')).hugo(site),
  jekyll: async (site) => (await import('./jekyll.ts')).jekyll(site),
  mkdocs: async () => (await import('./mkdocs.ts')).mkdocs,
  vitepress: async () => (await import('./vitepress.ts')).vitepress,
}

export const conventionsOf = async (dialect: Dialect | undefined, site: LoadingSite): Promise<Conventions> =>
  dialect ? TOOLS[dialect](site) : {}
