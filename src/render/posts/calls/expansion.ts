import { placeholderOf } from '../../../markdown/syntax/calls.ts'
import type { Post, Site } from '../../../site/types.ts'
import { isHtml } from '../../../source/paths.ts'
import { quote } from '../../../source/problems.ts'
import type { Named, SiteFiles } from '../../../source/site-files.ts'
import type { Place } from '../../../source/source-file.ts'
import type { Value } from '../../../source/value.ts'
import { Spliced } from '../spliced.ts'

/** An include or a shortcode whose HTML is written once the post's own is. */
export interface Call {
  place: Place
  /** It is rendered by itself, so nothing of it reaches the page, its summary or its headings but through the call. */
  body?: Spliced
  /** The body is not Markdown. */
  isHtml?: boolean
  /** One of the site's partials writes it, or else `write` does. */
  partial?: { file: Named; names: Record<string, Value> }
  write?: (body: string) => string
}

/** What the posts of one build share. */
export interface Expander {
  site: Site
  files: SiteFiles
  /** The partials that were asked for and are not there. */
  missing: Set<string>
}

/** One post, as its Liquid or shortcodes are filled in. */
export class Expansion {
  readonly calls: Call[] = []
  readonly isHtml: boolean

  constructor(
    readonly post: Post,
    readonly shared: Expander,
  ) {
    this.isHtml = isHtml(post.name)
  }

  /** The text to put in the call's place. */
  add(call: Call): string {
    this.shared.files.budget.values(10, call.place)
    return placeholderOf(this.calls.push(call) - 1)
  }

  /** As `add`, for the partial of this name. Where there is none, the first call in the site earns a warning. */
  callPartial(name: string, place: Place, names: Record<string, Value>, body?: Spliced): string | undefined {
    const { site, files, missing } = this.shared
    const file = site.partials.get(name)
    if (file) return this.add({ place, body, isHtml: this.isHtml, partial: { file, names } })
    if (missing.has(name)) return undefined
    missing.add(name)
    const shows = body ? 'only its body shows' : 'nothing shows'
    const cause = `There is no partial ${quote(name)}, so ${shows} here and wherever else it is called`
    const usable = [...Object.keys(names).filter((key) => key !== 'args'), ...(body ? ['body'] : [])]
    const uses = usable.length > 0 ? ` It can use ${usable.map((key) => quote(`{{ data ${key} }}`)).join(', ')}.` : ''
    const hint = `Write a template, and name it in site.yaml: ${quote(`partials: { ${name}: FILE }`)}.${uses}`
    return files.problems.warn('foreign-syntax', place, cause, hint)
  }

  /** A block of code, as a fence at the margin of the tag that asks for it. `info` follows the fence. */
  code(place: Place, code: string, info: string): string {
    const { text } = place.file
    const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
    const fence = '`'.repeat(longest + 1)
    const lines = code.replace(/^[ \t]*\n+/, '').trimEnd()
    const opening = fence + info.replace(/[`\s]/g, ' ')
    if (this.isHtml) return this.add({ place, body: new Spliced().add(place, `${opening}\n${lines}\n${fence}`) })
    const before = text.slice(text.lastIndexOf('\n', place.offset - 1) + 1, place.offset)
    const isFirst = /^[ \t>]*$/.test(before)
    const margin = isFirst ? before : ''
    const isIndented = lines.split('\n').every((line) => !line.trim() || line.startsWith(margin))
    const inner = isIndented ? lines : lines.replace(/^/gm, margin)
    return `${isFirst ? '' : '\n'}${opening}\n${inner}\n${margin}${fence}\n${margin}`
  }
}
