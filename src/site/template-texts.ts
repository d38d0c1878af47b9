import type { SiteFiles } from '../source/site-files.ts'
import type { Site } from './types.ts'

/** The text of each template and partial that the site names, to see whether any of them uses a key. */
export function templateTexts({ pages, collections, posts, hidden, partials }: Site, files: SiteFiles): string[] {
  const users = [...pages, ...posts, ...hidden, ...collections.flatMap((each) => [each, each.tags])]
  const names = new Set([...users.map((user) => user?.template), ...partials.values()].map((name) => name?.text))
  return [...names].flatMap((name) => {
    const path = name === undefined ? undefined : files.look(name, 'file')
    return typeof path === 'string' ? (files.peek(path)?.text ?? []) : []
  })
}
