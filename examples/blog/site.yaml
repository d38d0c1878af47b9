# A blog with no theme: pages of posts, tags, a feed, a sitemap and lean assets.
edition: 2
name: The Slow Loaf
language: en
timezone: Europe/London
static: static
sitemap: true

global:
  tagline: Bread, and what goes wrong with it.

partials:
  top: partials/top.tmpl
  bottom: partials/bottom.tmpl

pages:
  - title: Latest
    path: /
    template: templates/home.tmpl
    paginate: { collection: posts, size: 3 }
  - title: Archive
    path: /archive
    template: templates/archive.tmpl

collections:
  - title: The Slow Loaf
    path: /posts
    posts: posts
    template: templates/post.tmpl
    feed: true
    tags: { path: /tags, template: templates/tag.tmpl }

assets:
  minify: true
  fingerprint: ['**/*.{css,svg}']
