// Hugo's own shortcodes that write HTML.
import { escapeHtml } from '../../../../html/escape.ts'

/** An argument by its name, or else by its position. */
export type Argument = (name: string, position?: number) => string | undefined

interface Embed {
  /** The argument that is Markdown, where that is not the body. */
  markdown?: (argument: Argument) => string
  write(argument: Argument, html: string): string
}

function attributes(values: Record<string, string | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`))
    .join('')
}

const named = (argument: Argument, names: string) =>
  attributes(Object.fromEntries(names.split(' ').map((name) => [name, argument(name)])))
const part = (text = '') => encodeURIComponent(text.replace(/\p{Cs}/gu, ''))
const link = (url: string) => `<p><a href="${escapeHtml(url)}">${escapeHtml(url)}</a></p>`

function player(src: string, title: string, argument: Argument): string {
  const style = argument('class', 1) ? undefined : 'width:100%;aspect-ratio:16/9;border:0'
  const own = { src, title: argument('title') ?? title, class: argument('class', 1), style, loading: 'lazy' }
  return `<iframe${attributes(own)} allowfullscreen></iframe>`
}

const post: Embed = {
  write: (argument) => link(`https://x.com/${part(argument('user') ?? 'i')}/status/${part(argument('id', 0))}`),
}

export const EMBEDS = new Map<string, Embed>(
  Object.entries({
    figure: {
      markdown(argument) {
        const [credit, url] = [argument('attr'), argument('attrlink')]
        return [argument('caption'), credit && url ? `[${credit}](<${url}>)` : credit].filter(Boolean).join(' ')
      },
      write(argument, caption) {
        const alt = argument('alt') ?? argument('caption') ?? ''
        const image = `<img${attributes({ src: argument('src', 0), alt })}${named(argument, 'width height loading')}>`
        const href = argument('link')
        const shown = href ? `<a${attributes({ href })}${named(argument, 'target rel')}>${image}</a>` : image
        const text = (argument('title') ? `<h4>${escapeHtml(argument('title')!)}</h4>` : '') + caption
        return `<figure${named(argument, 'class')}>${shown}${text && `<figcaption>${text}</figcaption>`}</figure>`
      },
    },
    youtube: {
      write(argument) {
        const times = ['start', 'end'].flatMap((key) => (argument(key) ? `${key}=${part(argument(key))}` : []))
        const [id, ...query] = (argument('id', 0) ?? '').split('?')
        const rest = [...query, ...times].join('&')
        return player(`https://www.youtube.com/embed/${part(id)}${rest && `?${rest}`}`, 'YouTube video', argument)
      },
    },
    vimeo: {
      write: (argument) => player(`https://player.vimeo.com/video/${part(argument('id', 0))}`, 'Vimeo video', argument),
    },
    gist: {
      write(argument) {
        const url = `https://gist.github.com/${[argument('user', 0), argument('id', 1)]
          .flatMap((each) => each?.split('/') ?? [])
          .map(part)
          .join('/')}`
        const file = argument('file', 2)
        return `<script src="${escapeHtml(url)}.js${file ? `?file=${escapeHtml(part(file))}` : ''}"></script><noscript>${link(url)}</noscript>`
      },
    },
    details: {
      write: (argument, body) =>
        `<details${named(argument, 'class name title')}${argument('open') === 'true' ? ' open' : ''}>` +
        `<summary>${escapeHtml(argument('summary', 0) ?? 'Details')}</summary>${body}</details>`,
    },
    // Hugo asks these services for their HTML as it builds. A build here uses no network.
    instagram: { write: (argument) => link(`https://www.instagram.com/p/${part(argument('id', 0))}/`) },
    x: post,
    twitter: post,
    tweet: post,
  } satisfies Record<string, Embed>),
)
