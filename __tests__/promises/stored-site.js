// The site whose pages branch, comments and pack are in fixtures/stored, and the inputs that it was published with.
const post = (title, text) => `---\ntitle: ${title}\n---\n\n${text}\n`

export const SITE = {
  'site.yaml': `name: Notes
static: static
pages: [{ title: Home, path: /, template: home.tmpl }]
collections: [{ path: /posts, posts: posts, template: post.tmpl }]
`,
  'home.tmpl': '<title>{{ title }}</title><link rel="stylesheet" href="/static/style.css">\n',
  'post.tmpl': '<title>{{ title }}</title><a href="/">Home</a>\n{{ content }}',
  'posts/first.md': post('First', 'Text.'),
  'posts/second.md': post('Second', 'Text.'),
  'static/style.css': 'body { margin: 0 }\n'.repeat(8),
}

/** As pull request 7 had it. */
export const PROPOSED = { ...SITE, 'posts/first.md': post('First', 'Proposed.') }

/** One post is gone, and one is new. */
export const LATER = { ...SITE, 'posts/third.md': post('Third', 'Text.') }
delete LATER['posts/second.md']

export const MAIN = { publish: 'branch' }
export const HANDBOOK = { publish: 'branch', config: './site.yaml', 'target-dir': 'handbook', 'preview-dir': 'try' }

/** The change that earned the stored suggestion. */
export const WITH_TYPO = { 'posts/third.md': post('Third', 'After [the second](secnod.html).') }
