// A page with each kind of block that the themes draw, as the HTML that every dialect gives.
export const KINDS =
  'note tip important warning caution abstract info success question failure danger bug example quote details own'.split(
    ' ',
  )

const callout = (kind, body) =>
  `<div class="markdown-alert markdown-alert-${kind}"><p class="markdown-alert-title">A ${kind}</p>\n\n${body}\n\n</div>\n`

export const folded = (title, body, open = '') =>
  `<details class="markdown-alert markdown-alert-tip"${open}><summary class="markdown-alert-title">${title}</summary>\n\n${body}\n\n</details>\n`

/** A label that ends in `*` is the one to open first. */
export function tabs(bodies) {
  const tab = ([label, body]) =>
    `<div class="goo-tab"${label.endsWith('*') ? ' data-default' : ''}><p class="goo-tab-label">${label.replace('*', '')}</p>\n\n${body}\n\n</div>`
  return `<div class="goo-tabs">${Object.entries(bodies).map(tab).join('')}</div>\n`
}

export const svg = (fill, width = 240) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="60"><rect x="5" y="5" width="${width - 10}" height="50" fill="${fill}"/></svg>`

export const IMAGES = { 'day.svg': svg('black'), 'night.svg': svg('white'), 'wide.svg': svg('teal', 2000) }

export const RICH = `Press <span class="keys"><kbd>Ctrl</kbd><span>+</span><kbd>C</kbd></span> to copy <mark>marked [words](#tabs)</mark> of <abbr title="Hypertext">HTML</abbr>.

<a class="md-button md-button--primary" href="#tabs">Start</a> <a class="md-button" href="#code">Read on</a>

## Tabs

${tabs({ Linux: '```sh\napt install oil\n```', macOS: '```sh\nbrew install oil\n```', '<code>win</code>dows': '```sh\nwinget install oil\n```' })}
${tabs({ Oil: `Trim the wick.\n\n${folded('Why', 'It smokes.')}`, 'Gas*': `Open the valve.\n\n${tabs({ Slowly: 'So.', Fast: 'Never.' })}` })}
## Code

<figure class="code-block"><figcaption>lamp.js</figcaption><pre tabindex="0"><code><span class="line" data-line="98">let lit
</span><mark class="line" data-line="99">light()
</mark><mark class="line removed" data-line="100">burn(oil)
</mark><mark class="line added" data-line="101">burn(gas) <span class="token comment">// ${'and on '.repeat(20)}</span>
</mark></code></pre></figure>

<dl><dt>Wick</dt><dd>What burns.</dd><dt>Lens</dt><dd><p>What gathers the light.</p></dd></dl>

<div class="grid cards">

- **Lamps**

  ---

  All about [lamps](#code).

- **Lenses**

  ---

  And how to clean them, with a cloth and some patience.

</div>

## Callouts

${folded('Closed, with a title that is long enough to take two lines on a phone', 'Folded words.')}
${folded('Open', `Shown words.\n\n${callout('warning', 'Within.')}`, ' open')}
${KINDS.map((kind) => callout(kind, 'See [the `code`](#code).')).join('\n')}
## Pictures

<picture><source media="(prefers-color-scheme: dark)" srcset="night.svg"><img alt="Either" src="day.svg"></picture>

![Day](day.svg#only-light)![Night](night.svg#only-dark)

<img alt="Aside" align="right" width="120" src="day.svg">

Words beside it.

![Wide](wide.svg)
`
