import { parseBaseUrl } from '../html/base-url.ts'
import type { BuildOptions } from '../pipeline/types.ts'
import { UsageError, type Arguments, type Flag } from './command.ts'

/** The flags of every command that builds a site. */
export const SITE_FLAGS = {
  draft: { help: 'Build drafts and held-back posts too' },
  'base-url': { value: 'URL', help: "The site's URL or path, in place of `url` in site.yaml" },
  strict: { help: 'Fail on warnings' },
  safe: { help: "Run no plugins, and read nothing outside the site's folder" },
  now: { value: 'TIME', help: 'Build as of this time, such as 2027-01-31T09:00Z' },
} satisfies Record<string, Flag>

export async function siteOptions(args: Arguments, config = args.positionals[0] ?? '.'): Promise<BuildOptions> {
  const baseUrl = args.value('base-url')
  if (baseUrl !== undefined && !parseBaseUrl(baseUrl)) {
    throw new UsageError(
      `--base-url takes a URL such as https://example.com/docs or a path such as /docs, not \`${baseUrl}\`.`,
    )
  }
  return {
    config,
    baseUrl,
    now: await checkedTime(args.value('now')),
    draft: args.has('draft') || undefined,
    strict: args.has('strict'),
    safe: args.has('safe'),
  }
}

async function checkedTime(typed: string | undefined): Promise<string | undefined> {
  if (typed === undefined) return undefined
  const { readDate } = await import('../source/dates.ts')
  const reading = readDate(typed, { timezone: 'UTC', language: 'en' })
  if (!reading.date) throw new UsageError(`--now: \`${typed}\` ${reading.fault}. ${reading.hint}`)
  return typed
}
