// Liquid is evaluated, since a condition may be what hides an answer. It can read no file, and its work is bounded.
import {
  Context,
  Liquid,
  LiquidError,
  Parser,
  Tokenizer,
  TypeGuards,
  toValueSync,
  type Token,
  type TopLevelToken,
} from 'liquidjs'
import { isExternal } from '../../../../html/url.ts'
import type { Site } from '../../../../site/types.ts'
import { LIMITS } from '../../../../source/limits.ts'
import { OverBudget } from '../../../../source/meter.ts'
import { quote, shorten } from '../../../../source/problems.ts'
import { sourceOf } from '../../../../source/source-file.ts'
import { Stopwatch } from '../../../../source/stopwatch.ts'
import { child, yesOrNo } from '../../../../source/value.ts'
import { Spliced, bodyOf } from '../../spliced.ts'
import type { Expansion } from '../expansion.ts'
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
    const says = child(post.frontMatter, 'render_with_liquid')
    if (!/\{[{%]/.test(text) || (says?.kind === 'scalar' && yesOrNo(says.text) === false))
      return new Spliced().add(whole)

    const placeOf = ({ begin, end }: Pick<Token, 'begin' | 'end'>) => post.file.at(whole.offset + begin, end - begin)
    const liquid = engineFor(scope.origin)
    const write: Parameters<typeof tagThat>[0] = (use, token) =>
      writeTag({ ...use, place: placeOf(token) }, expansion, urlOf)
    const out = new Spliced().add(whole, '')
    const stopwatch = new Stopwatch()
    try {
      const tokens = new Tokenizer(text, liquid.options.operators).readTopLevelTokens(liquid.options)
      const names = new Set(tokens.flatMap((token) => (TypeGuards.isTagToken(token) ? token.name : [])))
      for (const name of names) {
        if (JEKYLLS.includes(name)) liquid.registerTag(name, tagThat(write, false))
        else if (NOT_LIQUIDS.includes(name) || (!Object.hasOwn(liquid.tags, name) && !/^(end|els|when)/.test(name)))
          liquid.registerTag(name, tagThat(write, true))
      }
      const context = new Context(scope.of(post), liquid.options, { sync: true }, { liquid })
      const parser = new Parser(liquid)
      const render = (token: TopLevelToken) =>
        String(toValueSync(liquid.renderer.renderTemplates([parser.parseToken(token, tokens)], context)))
      // One piece at a time, so that the text between them keeps its place.
      for (let token = tokens.shift(); token; token = tokens.shift()) {
        const place = placeOf(token)
        if (TypeGuards.isHTMLToken(token)) {
          out.add(placeOf({ begin: token.begin + token.trimLeft, end: token.end }), token.getContent())
        } else if (TypeGuards.isTagToken(token)) out.add(place, render(token))
        else if (GOO_ACTION.test(token.getText())) out.add(place)
        else {
          const value = render(token)
          const key = /^\{\{-?\s*site\.(?:data\.)?([\w-]+)[\w.-]*\s*-?\}\}$/.exec(token.getText())?.[1]
          if (value === '' && key && !Object.hasOwn(scope.of(post).site, key)) {
            const cause = `${quote(key)} is not in \`global\`, so nothing shows here`
            problems.warn('unknown-key', place, cause, 'Add it there in site.yaml.')
          }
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

function engineFor(origin: string): Liquid {
  const liquid = new Liquid({
    templates: {},
    relativeReference: false,
    ownPropertyOnly: true,
    jekyllWhere: true,
    preserveTimezones: true,
    timezoneOffset: 0,
    locale: 'en-US',
    renderLimit: LIMITS.markdownSeconds * 1000,
    memoryLimit: 4 * LIMITS.sourceBytes,
  })
  const rooted = (url: unknown) => {
    const text = typeof url === 'string' ? url : ''
    return isExternal(text) || text.startsWith('/') ? text : `/${text}`
  }
  liquid.registerFilter('relative_url', rooted)
  liquid.registerFilter('absolute_url', (url) => (isExternal(rooted(url)) ? '' : origin) + rooted(url))
  return liquid
}
