export const SITE = {
  'site.yaml': `name: Test
static: static
pages:
  - { title: Home, path: /, template: templates/home.tmpl, data: { home: data/home.yaml } }
collections:
  - { title: Blog, path: /blog, template: templates/post.tmpl, posts: posts }
`,
  'templates/home.tmpl':
    '<!doctype html><title>{{ title }}</title><link rel="stylesheet" href="/static/style.css">\n<h1>{{ data home.motto }}</h1>\n',
  'templates/post.tmpl': '<!doctype html><title>{{ title }}</title>{{ content }}',
  'data/home.yaml': 'motto: Welcome\n',
  'posts/one.md': 'The first post.\n',
  'static/style.css': 'h1 { color: rgb(1, 2, 3) }\n',
}

export const withSettings = (lines) => ({ ...SITE, 'site.yaml': `${SITE['site.yaml']}${lines}\n` })
