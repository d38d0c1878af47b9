import type { SiteSettings } from '../schema.ts'
import type { Conventions } from './types.ts'

type Dialect = NonNullable<NonNullable<SiteSettings['markdown']>['dialect']>

/** A row for each `markdown.dialect` whose tool treats files or front matter in a way of its own. */
const TOOLS: Partial<Record<Dialect, () => Promise<Conventions>>> = {
  docusaurus: async () => (await import('./docusaurus.ts')).docusaurus,
  gitbook: async () => (await import('./gitbook.ts')).gitbook,
  vitepress: async () => (await import('./vitepress.ts')).vitepress,
}

export const conventionsOf = async (dialect?: Dialect): Promise<Conventions> =>
  (dialect && (await TOOLS[dialect]?.())) ?? {}
