import type { SiteSettings } from '../schema.ts'
import type { Conventions } from './types.ts'

type Dialect = NonNullable<NonNullable<SiteSettings['markdown']>['dialect']>

/** How the tool of each `markdown.dialect` treats files and front matter. */
const TOOLS: Record<Dialect, () => Promise<Conventions>> = {
  docusaurus: async () => (await import('./docusaurus.ts')).docusaurus,
  gitbook: async () => (await import('./gitbook.ts')).gitbook,
  hugo: async () => (await import('./hugo.ts')).hugo,
  jekyll: async () => (await import('./jekyll.ts')).jekyll,
  mkdocs: async () => (await import('./mkdocs.ts')).mkdocs,
  vitepress: async () => (await import('./vitepress.ts')).vitepress,
}

export const conventionsOf = async (dialect?: Dialect): Promise<Conventions> => (dialect ? TOOLS[dialect]() : {})
