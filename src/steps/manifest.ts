import type { EditedText } from '../html/edited-text.ts'
import { resolvePath } from '../html/url.ts'
import type { Outputs } from '../output/outputs.ts'
import type { SiteUrl } from '../output/site-url.ts'
import { orUndefined } from '../source/or-undefined.ts'

// The members that hold a URL, at the top and in icons, screenshots, shortcuts and handlers. Every other string is
// matched too, so that no search starts inside one.
const MEMBER =
  /("(?:id|start_url|scope|src|url|action|new_note_url)"\s*:\s*)("[^"\\]*(?:\\.[^"\\]*)*")|"[^"\\]*(?:\\.[^"\\]*)*"?/g

/** Changes the URLs of a web manifest, and no other byte. */
export function rewriteManifestUrls(json: EditedText, rewrite: (url: string) => string | undefined): void {
  for (const { 0: whole, 1: name, 2: value, index } of json.text.matchAll(MEMBER)) {
    const before = value && stringOf(value)
    const after = before && rewrite(before)
    if (after && after !== before) json.replace(index, index + whole.length, name + JSON.stringify(after))
  }
}

const stringOf = (literal: string) => orUndefined(() => JSON.parse(literal) as string)

/** The web manifests: those named as one, and any other JSON file that the home page links to as one. */
export function manifestsOf(outputs: Outputs, url: SiteUrl): string[] {
  const home = outputs.has('index.html') ? outputs.page('index.html') : undefined
  const linked = home
    ?.tags('link')
    .filter((tag) => home.attribute(tag, 'rel').toLowerCase() === 'manifest')
    .map((tag) => url.unprefixed(home.attribute(tag, 'href').replace(url.absolute, '/'), outputs.has))
    .map((href) => resolvePath(href, 'index.html'))
  return [...outputs.files.keys()].filter(
    (path) =>
      /\.webmanifest$/i.test(path) ||
      (/\.json$/i.test(path) && linked?.includes(path)) ||
      // Bundlers write a manifest.json of another kind.
      (/(^|\/)manifest\.json$/i.test(path) && /"(start_url|icons)"/.test(outputs.page(path).text)),
  )
}
