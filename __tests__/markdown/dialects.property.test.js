import fc from 'fast-check'
import { fuzzing } from '../support/fuzz.js'
import { markdown, written } from './render.js'

const MARGINS = ['', '', '', '    ', '    ', '        ', '\t', '  ', '> ', '- ', '1. ', ':   ']
const LINES = [
  ...[
    '',
    '',
    '',
    'text',
    '!!! note',
    '??? tip "[t](title)"',
    '=== "T"',
    '/// tab | T',
    '/// caption',
    '///',
    ':::tip T',
    ':::tabs',
    ':::',
  ],
  ...[
    '```',
    '$$',
    '<!--',
    '-->',
    '<div markdown>',
    '</div>',
    '<p markdown>a</p>',
    '<pre>',
    '[TOC]',
    '*[text]: t',
    '#h',
    '---',
  ],
  ...['[a](link)', '{{ comment', '}}', '{{ data x }}', 'a|b', '-|-', '{ .c }', '==a== ^b^ ~c~ ++d++', '[^n]: a'],
]
const line = fc.tuple(fc.constantFrom(...MARGINS), fc.constantFrom(...LINES)).map((parts) => parts.join(''))
const texts = fc.array(line, { maxLength: 14, size: 'max' }).map((lines) => lines.join('\n'))

test("no block's marker reaches a page, and each link is where it was written", () => {
  const render = markdown({ dialect: 'mkdocs', containers: true, actions: true, edition: 2 })
  const holds = async (text) => {
    const { html, links, actions } = await render(text)
    expect(html).not.toMatch(/goo[\da-f]{24}[be]/)
    for (const link of links) if (!link.url.startsWith('#')) expect(written(text, link)).toBe(link.url)
    for (const action of actions) expect(written(text, action)).toBe('{{ data x }}')
  }
  return fc.assert(fc.asyncProperty(texts, holds), fuzzing(0.5))
})
