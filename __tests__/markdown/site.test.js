// The settings under `markdown`, and posts as other pages quote them.
import { buildSite } from '../support/build.js'

const site = (markdown, files) =>
  buildSite({
    'site.yaml': `edition: 2\nmarkdown: { ${markdown} }\npages: [{ path: /, template: home.tmpl }]\ncollections: [{ path: /blog, template: post.tmpl, posts: posts }]`,
    'home.tmpl': '{{ loop collections.blog {{ data content }} }}',
    'post.tmpl': '<meta content="{{ data page.summary }}">{{ data page.toc }}{{ content }}',
    ...files,
  })

test('each extension can be turned off', async () => {
  const text = '$x$ :joy: #tag [[a]]'
  const { out } = await site('math: off, emoji: off, hashtags: off, wiki_links: off', { 'posts/a.md': text })
  expect(out['blog/a.html']).toContain(`<p>${text}</p>`)
})

test("two posts' footnotes in one listing share no id, and their links stay on it", async () => {
  const text = 'a[^1]\n\n[^1]: b'
  const { out, messages } = await site('footnotes_label: Notes', { 'posts/a.md': text, 'posts/é b.md': text })
  const all = (pattern) => [...out['index.html'].matchAll(pattern)].map(([, id]) => id)
  const ids = all(/ id="(.*?)"/g)
  expect([messages, new Set(ids).size]).toEqual([[], 6])
  expect(all(/(?:href="#|aria-describedby=")(.*?)"/g).sort()).toEqual(ids.sort())
  expect(out['blog/a.html']).toContain('id="footnote-label">Notes<')
})

test.each([
  ['mathjax', '\\(\\Theta(n)\\)'],
  ['mathml', '<math>'],
])('with %s, math survives in the description and the table of contents', async (math, drawn) => {
  const { out } = await site(`math: ${math}`, { 'posts/a.md': '## In $\\Theta(n)$\n\nTakes $\\Theta(n \\log n)$.' })
  const [head] = out['blog/a.html'].split('<h2')
  expect(head).toContain('<meta content="Takes Θ(n log n).">')
  expect(head).toContain(`In <span class="math inline">${drawn}`)
})
