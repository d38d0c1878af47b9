import type { Repository } from './types.ts'

export function urlOf({ serverUrl, name }: Repository): string {
  return `${serverUrl}/${name}`
}

/** The two parameters that name a repository to the REST API. */
export function ownerAndRepo({ name }: Repository): { owner: string; repo: string } {
  const [owner = '', repo = ''] = name.split('/')
  return { owner, repo }
}

/** GitHub ignores letter case in the names of owners and repositories. */
export function isSameName(one: string | undefined, other: string): boolean {
  return one?.toLowerCase() === other.toLowerCase()
}
