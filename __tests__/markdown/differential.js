// Holds the fast parser to remark.
import { scanHtml } from '../../src/html/scan-html.ts'
import { loadBinding } from '../../src/markdown/parse/binding.ts'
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

let binding
const renderers = PARSERS.map((parser) => markdown({ parser }))
const trees = PARSERS.map(treeSeen)
const urlsOf = (links) => links.map(({ tag, attribute, url }) => `${tag} ${attribute} ${url}`).sort()

/** Each link of the page is known, and each place lies in the text. */
function expectSound(text, rendered) {
  expect({ text, urls: urlsOf(rendered.links) }).toEqual({ text, urls: urlsOf(scanHtml(rendered.html).references) })
  for (const { offset, length } of [...rendered.links, ...rendered.unknownKeys, ...rendered.problems])
    expect([text, offset >= 0 && length >= 0 && offset + length <= text.length]).toEqual([text, true])
}

export async function expectBothSound(text) {
  for (const render of renderers) expectSound(text, await render(text, VALUES))
}

export async function expectParsersToAgree(text) {
  // Without it, remark would be compared with itself.
  expect(await (binding ??= loadBinding())).toBeDefined()
  const [fast, reference] = [await renderers[0](text, VALUES), await renderers[1](text, VALUES)]
  expect({ text, ...fast }).toEqual({ text, ...reference })
  expectSound(text, fast)
  expect({ text, tree: await trees[0](text) }).toEqual({ text, tree: await trees[1](text) })
}
