import type { SiteFiles } from '../source/site-files.ts'
import { siteSchema, type SiteSettings } from './schema.ts'
import { readSettings, type Settings } from './settings.ts'

/** Reads site.yaml. */
export async function readSiteSettings(config: string, files: SiteFiles): Promise<Settings<SiteSettings> | undefined> {
  const file = files.read(config)
  return file && readSettings(file, siteSchema, files.problems)
}
