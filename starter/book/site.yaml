# yaml-language-server: $schema=.goo/site.schema.json
edition: 2
name: Handbook
language: en
theme: goo:book

# Each Markdown file in docs/ is a page, and docs/SUMMARY.md is the menu.
collections:
  - { path: /, posts: docs, tree: true }

global:
  description: Everything worth knowing, in one place.
  accent: '#2458c5'

sitemap: true

# Photos get smaller copies, and lose their camera data.
images: true

# A page that seems meant to be hidden, but is not, stops the build.
diagnostics: { unread-draft: error }
