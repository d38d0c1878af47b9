// Liquid is evaluated, since a condition may be what hides an answer. It can read no file, and its work is bounded.
import { Context, LiquidError, TypeGuards, toValueSync, type Token, type TopLevelToken } from 'liquidjs'
import { escapeHtml } from '../../../../html/escape.ts'
import type { Site } from '../../../../site/types.ts'
import { LIMITS } from '../../../../source/limits.ts'
import { OverBudget } from '../../../../source/meter.ts'
import { quote, shorten } from '../../../../source/problems.ts'
import { type Place, sourceOf } from '../../../../source/source-file.ts'
import { Stopwatch } from '../../../../source/stopwatch.ts'
import { child, yesOrNo } from '../../../../source/value.ts'
import { Spliced, bodyOf } from '../../spliced.ts'
import type { Expansion } from '../expansion.ts'
import { createEngine } from './engine.ts'
import { LenientParser, LenientTokenizer } from './lenient.ts'
import { liquidScope } from './scope.ts'
import { linkFinder, tagThat, writeTag } from './tags.ts'

const JEKYLLS = ['include', 'include_relative', 'include_cached', 'link', 'post_url']
/** LiquidJS has these, which read files, and Jekyll does not. */
const NOT_LIQUIDS = ['render', 'layout', 'block']
const GOO_ACTION = /^\{\{\s*(?:data|partial|comment)\s+[^\s|}]/
const STARTS_URL = /(?:\]\(|\]: ?|(?:href|src)=["']?)$/

/** Gives a function for a post's Markdown with its Liquid filled in. */
export function liquidExpander(site: Site): (expansion: Expansion) => Spliced {
  const scope = liquidScope(site)
  const urlOf = linkFinder(site)
  return (expansion) => {
    const { post, shared } = expansion
    const { problems, budget } = shared.files
    const whole = bodyOf(post)
    const text = sourceOf(whole)
    const target = child(post.frontMatter, 'redirect_to')
    if (target?.kind === 'scalar' && target.text) return redirect(target.text, target.place!, expansion)
    const says = child(post.frontMatter, 'render_with_liquid')
    if (!/\{[{%]/.test(text) || (says?.kind === 'scalar' && yesOrNo(says.text) === false))
      return new Spliced().add(whole)

    const placeOf = ({ begin, end }: Pick<Token, 'begin' | 'end'>) => post.file.at(whole.offset + begin, end - begin)
    let current = whole
    const liquid = createEngine(scope.origin, site.now, (markdown) =>
      expansion.add({ place: current, body: new Spliced().add(current, markdown) }),
    )
    const write: Parameters<typeof tagThat>[0] = (use, token) =>
      writeTag({ ...use, place: placeOf(token) }, expansion, urlOf)
    const out = new Spliced().add(whole, '')
    const stopwatch = new Stopwatch()
    try {
      const tokens = new LenientTokenizer(text, liquid.options.operators).readTopLevelTokens(liquid.options)
      const names = new Set(tokens.flatMap((token) => (TypeGuards.isTagToken(token) ? token.name : [])))
      for (const name of names) {
        if (JEKYLLS.includes(name)) liquid.registerTag(name, tagThat(write, false))
        else if (NOT_LIQUIDS.includes(name) || (!Object.hasOwn(liquid.tags, name) && !/^(end|els|when)/.test(name)))
          liquid.registerTag(name, tagThat(write, true))
      }
      const values = scope.of(post)
      warnOfMissing(tokens, values.site, (key, token) => {
        const hint = 'Add it there in site.yaml, with the value that it had in _config.yml.'
        problems.warn(
          'unknown-key',
          placeOf(token),
          `${quote(key)} is not in \`global\`, so it counts as nothing`,
          hint,
        )
      })
      const context = new Context(values, liquid.options, { sync: true }, { liquid })
      const parser = new LenientParser(liquid, (token) => {
        const hint = 'If it is meant to show, put it between `{% raw %}` and `{% endraw %}`.'
        problems.warn(
          'foreign-syntax',
          placeOf(token),
          'This cannot be read as Liquid, so it is published as text',
          hint,
        )
      })
      const render = (token: TopLevelToken) =>
        String(toValueSync(liquid.renderer.renderTemplates([parser.parseToken(token, tokens)], context)))
      // One piece at a time, so that the text between them keeps its place.
      for (let token = tokens.shift(); token; token = tokens.shift()) {
        const place = (current = placeOf(token))
        if (TypeGuards.isHTMLToken(token)) {
          out.add(placeOf({ begin: token.begin + token.trimLeft, end: token.end }), token.getContent())
        } else if (TypeGuards.isTagToken(token)) out.add(place, render(token))
        else if (GOO_ACTION.test(token.getText())) out.add(place)
        else {
          const value = render(token)
          // A link to the site's own address stays within a preview, and is checked.
          const isOwn =
            scope.origin && `${value}/`.startsWith(`${scope.origin}/`) && STARTS_URL.test(out.text.slice(-8))
          const rest = value.slice(scope.origin.length)
          out.add(place, !isOwn ? value : rest || (/[/{]/.test(text[token.end] ?? '') ? '' : '/'))
        }
        if (out.text.length > LIMITS.sourceBytes) throw new RangeError('it writes too much')
      }
    } catch (error) {
      const cause = LiquidError.is(error) ? (error.originalError ?? error) : error
      if (cause instanceof OverBudget) throw cause
      const place = LiquidError.is(error) ? placeOf({ begin: error.token.begin, end: error.token.begin + 2 }) : whole
      const why = shorten((error as Error).message.replace(/, line:\d+, col:\d+$/, '').replace(/\s+/g, ' '), 150)
      const hint = 'Correct it. To show it as it is, put it between `{% raw %}` and `{% endraw %}`.'
      problems.error('bad-action', place, `This Liquid cannot be filled in: ${why}`, hint)
      return new Spliced().add(whole, '')
    } finally {
      budget.markdown(stopwatch.seconds, text.length, whole)
    }
    return out
  }
}

/** A value that is missing is nothing to Liquid, and so a condition on it may show what was to be hidden. */
function warnOfMissing(tokens: TopLevelToken[], known: object, warn: (key: string, token: Token) => void): void {
  let isComment = false
  for (const token of tokens) {
    if (TypeGuards.isTagToken(token) && /^(end)?comment$/.test(token.name)) isComment = token.name === 'comment'
    if (isComment || TypeGuards.isHTMLToken(token) || GOO_ACTION.test(token.getText())) continue
    for (const [, key] of token.getText().matchAll(/"[^"]*"|'[^']*'|(?<![\w./-])site\.(?:data\.)?([\w-]+)/g))
      if (key && !Object.hasOwn(known, key)) warn(key, token)
  }
}

/** `redirect_to` takes the place of the post's text. */
function redirect(target: string, place: Place, expansion: Expansion): Spliced {
  const url = escapeHtml(target)
  const html = `<meta http-equiv="refresh" content="0; url=${url}"><p><a href="${url}">${url}</a></p>`
  return new Spliced().add(place, expansion.add({ place, write: () => html }))
}
