import { createMarkdown } from '../../src/markdown/markdown.ts'

export const PARSERS = ['fast', 'remark']

const DEFAULTS = {
  edition: 1,
  headingIds: 'goo',
  math: 'mathjax',
  emoji: true,
  wikiLinks: true,
  actions: false,
  highlight: 'inline',
  parser: 'fast',
}

export function markdown({ names, ...options } = {}, extensions = []) {
  const render = createMarkdown({ ...DEFAULTS, ...options }, extensions)
  return (text, values) =>
    render({ text, path: 'posts/a.md', fillsActions: true, names, values: values && new Map(Object.entries(values)) })
}

/** Renders with both parsers, which must agree in everything. */
export async function render(text, { values, ...options } = {}) {
  const [fast, reference] = await Promise.all(PARSERS.map((parser) => markdown({ ...options, parser })(text, values)))
  expect(fast).toEqual(reference)
  return fast
}

export async function html(text, options) {
  return (await render(text, options)).html.trimEnd()
}

/** The HTML of a post that is one paragraph, less its tags. */
export async function inline(text, options) {
  return /^<p>([^]*)<\/p>$/.exec(await html(text, options))[1]
}

export const written = (text, { offset, length }) => text.slice(offset, offset + length)
export const lineOf = (text, { offset }) => text.slice(0, offset).split('\n').length
