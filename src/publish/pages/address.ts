import { domainToASCII } from 'node:url'
import { isSameName, ownerAndRepo } from '../repository.ts'
import type { Repository } from '../types.ts'
import type { PagesSettings } from './settings.ts'

/** The domain on the first line of a CNAME file. Nothing for any other text. */
export function domainIn(cname: string | undefined): string | undefined {
  const line = cname?.trim().split(/[\r\n]/, 1)[0] ?? ''
  const written = line.trim().replace(/^https?:\/\/|\/$/gi, '')
  const domain = /[/\\?#]/.test(written) ? '' : domainToASCII(written)
  return /^([a-z0-9_-]+\.)+[a-z0-9-]+\.?$/.test(domain) ? domain : undefined
}

/** Where Pages serves a repository, with a closing `/`: by its settings, else a CNAME, else GitHub's naming rule. */
export async function pagesAddress(
  repository: Repository,
  settings: PagesSettings,
  findDomain: () => Promise<string | undefined>,
): Promise<string> {
  if (settings.url) return settings.url.replace(/\/?$/, '/')
  const domain = await findDomain()
  if (domain) return `https://${domain}/`
  const { owner, repo } = ownerAndRepo(repository)
  const host = `${owner.toLowerCase()}.github.io`
  return isSameName(repo, host) ? `https://${host}/` : `https://${host}/${repo}/`
}
