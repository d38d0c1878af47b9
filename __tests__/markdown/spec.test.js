// The examples of the CommonMark and GFM specs, which are read from beside the project and are no part of it.
import { Parser } from 'htmlparser2'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PROJECT } from '../support/sites.js'
import { expectParsersToAgree } from './differential.js'
import { markdown } from './render.js'

const FOLDER = join(PROJECT, '../shared/markdown-spec')

/** By reason: the numbers of the examples that differ on purpose. */
const ON_PURPOSE = {
  'commonmark.json': {
    'a hashtag gets its span': [64],
    'code in a known language is coloured': [142, 143],
    'doubled brackets make a wiki link': [548, 559, 590],
    'GFM makes a link of a bare URL or address': [602, 606, 608, 611, 612],
  },
  'gfm.json': {
    'raw HTML passes unfiltered': [653],
  },
}

/** HTML as a browser reads it, less what we add on purpose everywhere: heading ids and the classes of task lists. */
function parsed(html) {
  const events = []
  let inPre = 0
  const parser = new Parser({
    onopentag(name, attributes) {
      if (name === 'pre') inPre++
      if (/^h[1-6]$/.test(name)) delete attributes.id
      if (/^(contains-task-list|task-list-item)$/.test(attributes.class)) delete attributes.class
      events.push(`<${name} ${JSON.stringify(Object.entries(attributes).sort())}>`)
    },
    onclosetag(name) {
      if (name === 'pre') inPre--
      events.push(`</${name}>`)
    },
    ontext: (text) => events.push(inPre ? text.replaceAll('\n', '⏎') : text),
    oncomment: (text) => events.push(`<!--${text}-->`),
    onprocessinginstruction: (_name, text) => events.push(`<${text}>`),
  })
  parser.end(html.trimEnd())
  return events.join('')
}

if (existsSync(FOLDER)) {
  describe.each(Object.keys(ON_PURPOSE))('%s', (file) => {
    const examples = JSON.parse(readFileSync(join(FOLDER, file), 'utf8'))

    test('passes, but for the differences that are named', async () => {
      const render = markdown()
      const differing = []
      for (const { example, markdown, html } of examples) {
        if (parsed((await render(markdown)).html) !== parsed(html)) differing.push(example)
      }
      expect(differing).toEqual(
        Object.values(ON_PURPOSE[file])
          .flat()
          .sort((a, b) => a - b),
      )
    })

    test('reads the same with both parsers', async () => {
      for (const { markdown } of examples) await expectParsersToAgree(markdown)
    })
  })
} else {
  console.warn(`Skipping the Markdown spec examples: there is no ${FOLDER}`)
  test.skip('the Markdown spec examples', () => {})
}
