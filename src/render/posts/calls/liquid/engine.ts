import { Liquid } from 'liquidjs'
import { isExternal } from '../../../../html/url.ts'
import { LIMITS } from '../../../../source/limits.ts'

/** Liquid with Jekyll's filters. It can read no file, clock or source of chance, and its work is bounded. */
export function createEngine(origin: string, now: Date, markdownify: (markdown: string) => string): Liquid {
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
  // LiquidJS counts what its filters make, but not what `capture` and loops write.
  const render = liquid.renderer.renderTemplates.bind(liquid.renderer)
  liquid.renderer.renderTemplates = function* (templates, context, emitter): Generator<unknown, string, string> {
    const text = yield render(templates, context, emitter)
    if (text.length > LIMITS.sourceBytes) throw new RangeError('it writes too much')
    if (!emitter) context.memoryLimit.use(text.length)
    return text
  }
  const textOf = (value: unknown) => (typeof value === 'string' ? value : '')
  const rooted = (url: string) => (isExternal(url) || url.startsWith('/') ? url : `/${url}`)
  liquid.registerFilter('relative_url', (url) => rooted(textOf(url)))
  liquid.registerFilter('absolute_url', (url) => (isExternal(textOf(url)) ? '' : origin) + rooted(textOf(url)))
  liquid.registerFilter('markdownify', (text) => markdownify(textOf(text)))
  liquid.registerFilter('sample', (items: unknown, count: number = 1): unknown =>
    Array.isArray(items) ? (count === 1 ? items[0] : items.slice(0, count)) : items,
  )
  for (const [name, filter] of Object.entries(liquid.filters)) {
    if (!name.startsWith('date') || typeof filter !== 'function') continue
    liquid.registerFilter(name, function (value: unknown, ...rest: unknown[]): unknown {
      return filter.call(this, value === 'now' || value === 'today' ? now : value, ...rest)
    })
  }
  return liquid
}
