import { searcher } from '../../src/steps/search/browser/search.ts'
import { buildSite } from '../support/build.js'

export const BOX = '<script src="/goo-search/box.js" defer></script>'
export const layout = (main) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>{{ title }}</title><header>${BOX}</header>${main}</html>`

/** A site with search, whose posts are in docs/. `settings` are further lines of site.yaml. */
export const siteOf = (files, settings = '') => ({
  'site.yaml': `edition: 2\nsearch: true\ncollections:\n  - { title: Docs, path: /, template: post.tmpl, posts: docs }\n${settings}\n`,
  'post.tmpl': layout('<main><h1>{{ title }}</h1>{{ content }}<p>Boilerplate</p></main>'),
  ...files,
})

/** Asks the index of a build as the browser would. */
export function searchIn({ out }) {
  const search = searcher(
    async (path) => JSON.parse(out[`goo-search/${path}`]),
    () => import(`data:text/javascript;base64,${Buffer.from(out['goo-search/stemmer.js']).toString('base64')}`),
  )
  const urls = async (query) => (await search(query, 1000)).results.map(({ url }) => url)
  return { search, urls }
}

export async function searchable(files, settings, options) {
  const built = await buildSite(siteOf(files, settings), options)
  expect(built.messages).toEqual([])
  return { ...built, ...searchIn(built) }
}

export const indexOf = ({ out }) =>
  Object.fromEntries(Object.entries(out).filter(([path]) => path.startsWith('goo-search/index')))
