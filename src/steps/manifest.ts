import { attributeOf, visitTags } from '../html/tags.ts'

// The members that hold a URL, at the top and in icons, screenshots, shortcuts and handlers. Every other string is
// matched too, so that no search starts inside one.
const MEMBER =
  /("(?:id|start_url|scope|src|url|action|new_note_url)"\s*:\s*)("[^"\\]*(?:\\.[^"\\]*)*")|"[^"\\]*(?:\\.[^"\\]*)*"?/g

/** Changes the URLs of a web manifest, and no other byte. */
export function rewriteManifestUrls(json: string, rewrite: (url: string) => string | undefined): string {
  return json.replace(MEMBER, (whole, name?: string, value?: string) => {
    const before = value && stringOf(value)
    const after = before && rewrite(before)
    return after && after !== before ? name + JSON.stringify(after) : whole
  })
}

function stringOf(literal: string): string | undefined {
  try {
    return JSON.parse(literal) as string
  } catch {
    return undefined
  }
}

/** Whether a file is a web manifest by its name. Bundlers write a manifest.json of another kind. */
export function isNamedManifest(path: string, text: () => string): boolean {
  return /\.webmanifest$/i.test(path) || (/(^|\/)manifest\.json$/i.test(path) && /"(start_url|icons)"/.test(text()))
}

/** The URLs of the manifests that a page links to. */
export function linkedManifests(html: string): string[] {
  const found: string[] = []
  if (!/rel\s*=\s*["']?manifest/i.test(html)) return found
  visitTags(html, {
    tag(tag) {
      if (tag.name !== 'link' || attributeOf(html, tag, 'rel')?.url.toLowerCase() !== 'manifest') return
      found.push(attributeOf(html, tag, 'href')?.url ?? '')
    },
  })
  return found
}
