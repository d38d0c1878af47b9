// Holds the fast parser to remark.
import { scanHtml } from '../../src/html/scan-html.ts'
import { markdown, PARSERS } from './render.js'

const VALUES = { k: '<a href="v">V</a>' }

/** The tree as a plugin sees it, positions and all. */
function treeSeen(parser) {
  let seen
  const render = markdown({ parser }, [
    { owner: 'test', pluggable: () => (tree) => void (seen = JSON.stringify(tree)) },
  ])
  return async (text) => (await render(text, VALUES), JSON.parse(seen))
}

const renderers = PARSERS.map((parser) => markdown({ parser }))
const trees = PARSERS.map(treeSeen)
const urlsOf = (links) => links.map(({ tag, attribute, url }) => `${tag} ${attribute} ${url}`).sort()

export async function expectParsersToAgree(text) {
  const [fast, reference] = [await renderers[0](text, VALUES), await renderers[1](text, VALUES)]
  expect({ text, ...fast }).toEqual({ text, ...reference })
  expect({ text, tree: await trees[0](text) }).toEqual({ text, tree: await trees[1](text) })
  expect(urlsOf(fast.links)).toEqual(urlsOf(scanHtml(fast.html).references))
  for (const { offset, length } of [...fast.links, ...fast.unknownKeys, ...fast.problems]) {
    expect([text, offset >= 0 && length >= 0 && offset + length <= text.length]).toEqual([text, true])
  }
}
