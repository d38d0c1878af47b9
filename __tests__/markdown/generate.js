// Seeded Markdown for the property tests.
import fc from 'fast-check'

const oneOf = (...values) => fc.constantFrom(...values)
const joined = (arbitrary, gap, maxLength) =>
  fc.array(arbitrary, { minLength: 1, maxLength }).map((parts) => parts.join(gap))

const WORDS = ['a', 'word', 'two words', 'é', '日本', '😀', '𝒳', '5', 'x_y', 'It’s', 'end.', 'a,', '(b)', '"q"']
const SPANS = [
  ...['`code`', '`` a`b ``', '$x$', '$a_{1}$', '$$y$$', '$5', '$ z $', '\\$', '\\*', '\\#no', '&amp;', '&#35;', '&no;'],
  ...['[a]', '[a][]', '[t][b]', '![a]', '![i](p.png "T")', '[^n]', '[^m]', '<b>', '</b>', '<a href="u">', '<!-- c -->'],
  ...['<https://a.b/c>', 'https://a.b/c_d', 'www.a.bc', 'me@a.bc', '#tag', '#1', ':joy:', ':no:', '[[p]]', '[[p|l]]'],
  ...['[[a]]', '[[#s]]', '{{ data post.k }}', '{{ data post.none }}', '<!--more-->'],
]

const { inline } = fc.letrec((tie) => ({
  inline: joined(fc.oneof({ maxDepth: 2 }, oneOf(...WORDS), oneOf(...WORDS), oneOf(...SPANS), tie('wrapped')), ' ', 4),
  wrapped: fc
    .tuple(oneOf('*@*', '**@**', '_@_', '~~@~~', '[@](u)', '[@](<a b> "t")', '[@][b]', '(@)', '@!'), tie('inline'))
    .map(([shape, text]) => shape.replace('@', () => text)),
}))

const lines = fc.tuple(inline, oneOf('\n', '\n', '  \n', '\\\n', '\n  ', ' \n'), inline).map((parts) => parts.join(''))
const indented = (text, first, rest) => first + text.replaceAll('\n', `\n${rest}`).replace(/^[ \t]+$/gm, '')
const LEAVES = [
  ...['```js\nlet a = "<"\n\n\tb()\n```', '~~~\nx\n~~~', '```what is\n```', '    code\n\n    more', '\tcode', '***'],
  ...[
    '$$\nx^2\n$$',
    '<div>\n<img src="i.png">\n</div>',
    '<!-- a\n\nb -->',
    '[a]: /u "T"',
    '[b]: <v w>',
    '```mermaid\na\n```',
  ],
]
const MARKERS = ['- ', '* ', '1. ', '7) ', '-\t', '-   ', '- [ ] ', '- [x] ']

const { blocks } = fc.letrec((tie) => ({
  blocks: fc
    .tuple(fc.array(tie('block'), { minLength: 1, maxLength: 4 }), oneOf('\n\n', '\n\n', '\n\n', '\n'))
    .map(([all, gap]) => all.join(gap)),
  block: fc.oneof(
    { maxDepth: 3 },
    inline,
    lines,
    oneOf(...LEAVES),
    fc
      .tuple(oneOf('# @', '## @ ##', '### @ {#id .c}', '@\n===', '@\n---'), inline)
      .map(([shape, text]) => shape.replace('@', () => text)),
    fc
      .tuple(inline, inline, oneOf('| - | :-: |', '--:|:--'))
      .map(([a, b, rule]) => `| ${a} | h |\n${rule}\n| ${b} |\n${b} | \\| | z`),
    fc.tuple(oneOf('> ', '>', ' >\t'), tie('blocks')).map(([mark, text]) => indented(text, mark, mark)),
    fc
      .tuple(oneOf(...MARKERS), fc.array(tie('blocks'), { minLength: 1, maxLength: 3 }), oneOf('\n', '\n\n'))
      .map(([marker, items, gap]) => {
        const indent = marker.includes('\t') ? '\t' : ' '.repeat(marker.includes('[') ? 2 : marker.length)
        return items.map((item) => indented(item, marker, indent)).join(gap)
      }),
  ),
}))

/** Markdown as people write it: whole constructs, nested. */
export const document = fc
  .tuple(blocks, oneOf('', '', '\n\n[^n]: note\n\n    more'), fc.option(blocks, { freq: 2 }), oneOf('\n', ''))
  .map(([body, note, more, end]) => body + note + (note && more ? indented(more, '\n\n    ', '    ') : '') + end)

const SCRAPS = [
  ...'*_~`$[]()<>!#|\\&:@-+=."\'/^{} \t\n\n\n\u00a0',
  ...[
    '**',
    '~~',
    '$$',
    '```',
    '](',
    ']:',
    '[^',
    '\n\n',
    '  ',
    '    ',
    '> ',
    '- ',
    '1. ',
    '2. ',
    '---',
    '|-|',
    '[ ] ',
    '# ',
  ],
  ...['http://', 'www.', '<div>', '<pre>', '<!--', '-->', '<?', '[a]: u\n', '[^n]: '],
]

/** Scraps of syntax in any order. */
export const scraps = fc
  .array(fc.oneof(oneOf(...SCRAPS), oneOf(...SCRAPS), oneOf(...WORDS), oneOf(...SPANS)), { maxLength: 24, size: 'max' })
  .map((parts) => parts.join(''))
