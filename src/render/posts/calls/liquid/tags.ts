// The tags that Jekyll adds to Liquid, and those of its plugins, which call partials.
import { posix } from 'node:path'
import {
  type Context,
  type Emitter,
  type Liquid,
  Tag,
  type TagToken,
  type Template,
  type TopLevelToken,
  TypeGuards,
  Parser,
} from 'liquidjs'
import { encodePath } from '../../../../html/url.ts'
import { stemOf } from '../../../../site/post.ts'
import type { Post, Site } from '../../../../site/types.ts'
import { fromPlain } from '../../../../source/plain.ts'
import type { Place } from '../../../../source/source-file.ts'
import { type Value, list } from '../../../../source/value.ts'
import { Spliced } from '../../spliced.ts'
import type { Expansion } from '../expansion.ts'
import { EMBEDS } from '../shortcodes/embeds.ts'

/** A use of a tag. `text` follows its name, with any `{{ … }}` in it filled in. */
interface Use {
  name: string
  text: string
  place: Place
  body?: string
  valueOf(expression: string): unknown
}

const ARGUMENT = /(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\[^])*)"|'((?:[^'\\]|\\[^])*)'|([^\s"']+))/g

/** Gives a function for the URL of `link` and `post_url`. One that finds no published page is left to the link check. */
export function linkFinder(site: Site): (tag: string, typed: string) => string {
  // The Jekyll site may lie in a folder of Goo's, so a post is known by every ending of its path.
  const byPath = new Map<string, Post>()
  const posts = [...site.hidden, ...site.posts].sort((a, b) => b.file.path.length - a.file.path.length)
  for (const post of posts) {
    const paths = [post.file.path, stemOf(post.file.path).replace(/(^|\/)_posts\//, '$1'), stemOf(post.file.path)]
    for (const parts of paths.map((path) => path.split('/')))
      parts.forEach((_, index) => byPath.set(parts.slice(index).join('/'), post))
  }
  return (tag, typed) => {
    const path = posix.join('/', typed.replace(/^["']|["']$/g, '')).slice(1)
    const post = byPath.get(path) ?? (tag === 'post_url' ? byPath.get(posix.basename(path)) : undefined)
    return post && !post.hidden ? site.urlOf(post.path) : `/${encodePath(post?.file.path ?? path)}`
  }
}

/** What a tag that is not Liquid's own writes. */
export function writeTag(use: Use, expansion: Expansion, urlOf: ReturnType<typeof linkFinder>): string {
  const { name, text, place, body } = use
  if (name === 'link' || name === 'post_url') return urlOf(name, text)
  if (name === 'highlight') {
    const marked = /mark_lines="([\d ]*)"/.exec(text)?.[1] ?? ''
    const options = `{linenos=${/\slinenos\b/.test(text)},hl_lines=${marked}}`
    return expansion.code(place, body ?? '', `${text.split(/\s/)[0]} ${options}`)
  }
  const isInclude = name === 'include' || name === 'include_relative' || name === 'include_cached'
  const scalar = (typed: string): Value => ({ kind: 'scalar', text: typed, place })
  const names = new Map<string, Value>()
  const words: string[] = []
  for (const [, key, double, single, bare] of text.matchAll(ARGUMENT)) {
    const quoted = double?.replaceAll('\\"', '"') ?? single?.replaceAll("\\'", "'")
    if (!key) words.push(quoted ?? bare!)
    else names.set(key, quoted !== undefined || !isInclude ? scalar(quoted ?? bare!) : fromPlain(use.valueOf(bare!)))
  }
  const partial = isInclude ? stemOf(words.shift() ?? '').replace(/^\//, '') : name
  const embed = name === 'gist' && !expansion.shared.site.partials.has(name) && EMBEDS.get(name)
  if (embed)
    return expansion.add({ place, write: () => embed.write((key) => ({ id: words[0], file: words[1] })[key], '') })
  if (!names.has('args')) names.set('args', list(words.map(scalar)))
  const inner = body === undefined ? undefined : new Spliced().add(place, body)
  const given = Object.fromEntries(names)
  const isOwn = expansion.shared.site.partials.has(partial)
  if (isOwn && body !== undefined) given.raw_body = scalar(body)
  return expansion.callPartial(partial, place, given, inner) ?? body ?? ''
}

/** A tag whose text `write` gives. With `hasBody`, it lasts to its `end` tag, if it has one. */
export function tagThat(write: (use: Omit<Use, 'place'>, token: TagToken) => string, hasBody: boolean) {
  return class extends Tag {
    private readonly body?: Template[]

    constructor(token: TagToken, rest: TopLevelToken[], liquid: Liquid, parser: Parser) {
      super(token, rest, liquid)
      const isEnd = (each?: TopLevelToken) => TypeGuards.isTagToken(each) && each.name === `end${token.name}`
      if (!hasBody || !rest.some(isEnd)) return
      this.body = []
      for (let next = rest.shift(); next && !isEnd(next); next = rest.shift())
        this.body.push(parser.parseToken(next, rest))
    }

    *render(context: Context, emitter: Emitter): Generator<unknown, void, string> {
      const { liquid, token } = this
      const body = this.body && (yield liquid.renderer.renderTemplates(this.body, context))
      const valueOf = (expression: string): unknown => liquid.evalValueSync(expression, context)
      const text = token.args.replace(/\{\{([^{}]{1,500})\}\}/g, (_, expression: string) =>
        [valueOf(expression)].join(''),
      )
      emitter.write(write({ name: token.name, text: text.trim(), body, valueOf }, token))
    }
  }
}
