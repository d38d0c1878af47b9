edition: 2
name: Goo
theme: goo:book
repository: { url: 'https://github.com/goo/build-action', branch: main, folder: docs }
collections:
  - { path: /, posts: ., tree: true }
plugins: [./captions.js]
sitemap: true
