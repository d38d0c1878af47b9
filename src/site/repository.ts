import { posix } from 'node:path'
import { encodePath } from '../html/url.ts'
import type { Repository, Site } from './types.ts'

export function repositoryOf({ url, branch = 'main', folder = '' }: Partial<Repository>): Repository | undefined {
  const parts = folder.split(/[/\\]/).filter((part) => part !== '' && part !== '.')
  return url === undefined ? undefined : { url: url.replace(/(\.git)?\/*$/, ''), branch, folder: parts.join('/') }
}

/** The address of a file or folder, named from the site's folder, where `repository` is known and holds it. */
export function repositoryUrl(
  { repository }: Site,
  view: 'blob' | 'tree' | 'raw' | 'edit',
  name: string,
): string | undefined {
  if (!repository) return undefined
  const path = posix.join(repository.folder, name)
  if (path === '..' || path.startsWith('../')) return undefined
  return `${repository.url}/${view}/${encodePath(posix.join(repository.branch, path))}`
}
