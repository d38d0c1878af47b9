import { decodePath, findServed, splitUrl } from '../../html/url.ts'
import { errorPageReply, fileReply, redirectReply, textReply } from './replies.ts'
import type { Question, Reply, Site } from './types.ts'

/** Answers a request as GitHub Pages would. `goo serve` and packs both come here. */
export function respond(site: Site, question: Question): Reply {
  if (question.method !== 'GET' && question.method !== 'HEAD') {
    return { ...textReply(405, 'Only GET and HEAD are answered here.', { Allow: 'GET, HEAD' }), unclaimed: true }
  }
  const { mount = '' } = question
  // A proxy sends the whole URL.
  const { path: below, suffix: query } = splitUrl(question.target.replace(/^https?:\/\/[^/?]*\/?/i, '/'))
  const sent = mount + below
  const path = decodeStrictly(sent)
  if (path === undefined) {
    return textReply(400, 'That URL is malformed. Its path must be percent-encoded UTF-8; write a % itself as %25.')
  }
  const root = rootOf(site, path, mount)
  if (!path.startsWith(root)) {
    if (`${path}/` === root) return redirectReply(301, `${sent}/${query}`)
    return path === '/' ? redirectReply(302, site.basePath + query) : notFound(site, question)
  }
  const served = findServed(path.slice(root.length), (file) => site.has(file))
  if (served?.redirect) return redirectReply(301, `${sent}/${query}`)
  const resource = served && site.get(served.file)
  return resource ? fileReply(resource, question) : notFound(site, question)
}

function decodeStrictly(path: string): string | undefined {
  try {
    const decoded = decodeURIComponent(path)
    return path.startsWith('/') && !decoded.includes('\0') ? decoded : undefined
  } catch {
    return undefined
  }
}

/** Where the site's root lies among URLs: at its prefix, or where a framework has mounted it elsewhere. */
function rootOf(site: Site, path: string, mount: string): string {
  const prefix = decodePath(site.basePath)
  if (!mount) return prefix
  const mounted = `${decodePath(mount)}/`
  return prefix.startsWith(mounted) && `${path}/`.startsWith(prefix) ? prefix : mounted
}

function notFound(site: Site, question: Question): Reply {
  const page = site.get('404.html')
  return page ? errorPageReply(404, page, question) : { ...textReply(404, 'Not found.'), unclaimed: true }
}
