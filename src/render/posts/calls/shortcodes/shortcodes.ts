import { firstOf } from '../../../../site/conventions/hugo/front-matter.ts'
import type { Site } from '../../../../site/types.ts'
import { quote } from '../../../../source/problems.ts'
import { sourceOf } from '../../../../source/source-file.ts'
import { type Value, list } from '../../../../source/value.ts'
import { Spliced, bodyOf } from '../../spliced.ts'
import type { Expansion } from '../expansion.ts'
import { type Argument, EMBEDS } from './embeds.ts'
import { type Piece, type Shortcode, parseShortcodes } from './parse.ts'
import { refFinder } from './refs.ts'

/** Gives a function for a post's Markdown with Hugo's shortcodes filled in. */
export function shortcodeExpander(site: Site): (expansion: Expansion) => Spliced {
  const urlOf = refFinder(site)

  function splice(pieces: Piece[], expansion: Expansion, into = new Spliced()): Spliced {
    for (const piece of pieces) {
      const text = 'text' in piece ? piece.text : write(piece, expansion)
      if (text !== undefined) into.add(piece.place, text)
      else if ('body' in piece) splice(piece.body!.pieces, expansion, into)
    }
    return into
  }

  /** `undefined` leaves its body in its place. */
  function write(code: Shortcode, expansion: Expansion): string | undefined {
    const { name, place, named, positional } = code
    const argument: Argument = (key, position) => named.get(key) ?? positional[position ?? -1]
    const body = () => code.body && splice(code.body.pieces, expansion)
    const { problems } = expansion.shared.files
    if (name === 'ref' || name === 'relref') return urlOf(argument('path', 0) ?? '', expansion.post)
    if (name.endsWith('.inline')) {
      const cause = 'An inline shortcode is a Go template, which is not run, so nothing shows here'
      return problems.warn('foreign-syntax', place, cause, 'Write its result, or call a partial.') ?? ''
    }
    const isOwn = site.partials.has(name)
    if (!isOwn && name === 'comment') return ''
    if (!isOwn && name === 'highlight') return highlight(code, body()?.text ?? '', expansion)
    if (!isOwn && name === 'param') {
      const keys = (positional[0] ?? '').toLowerCase().split('.')
      const value = [expansion.post.frontMatter, site.global]
        .map((map) => keys.reduce<Value | undefined>((found, key) => firstOf(found, key), map))
        .find(Boolean)
      if (value?.kind === 'scalar') return value.text
      const cause = `${quote(positional[0] ?? '')} is neither in this post's front matter nor in \`global\``
      return problems.warn('unknown-key', place, cause, 'Add it to one of them.') ?? ''
    }
    const embed = isOwn ? undefined : EMBEDS.get(name)
    if (embed) {
      const markdown = embed.markdown ? new Spliced().add(place, embed.markdown(argument)) : body()
      return expansion.add({ place, body: markdown, write: (html) => embed.write(argument, html) })
    }
    const scalar = (text: string): Value => ({ kind: 'scalar', text, place })
    const names = Object.fromEntries([...named].map(([key, text]) => [key, scalar(text)]))
    names.args ??= list(positional.map(scalar))
    if (isOwn && code.body) names.raw_body = scalar(sourceOf(code.body.place))
    return expansion.callPartial(name, place, names, isOwn ? body() : code.body && new Spliced())
  }

  return (expansion) =>
    splice(
      parseShortcodes(bodyOf(expansion.post), expansion.shared.files.problems),
      expansion,
      new Spliced().add(expansion.post.file.at(0), ''),
    )
}

/** `{{< highlight go "linenos=table,hl_lines=2 4-5,linenostart=9" >}}` */
function highlight({ place, positional }: Shortcode, code: string, expansion: Expansion): string {
  const [language = '', options = ''] = positional
  if (/hl_inline\s*=\s*true/i.test(options)) return `\`\` ${code.trim()} \`\``
  return expansion.code(place, code, `${language} {${options}}`)
}
