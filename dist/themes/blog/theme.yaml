name: Blog
description: Readable type on a warm page, in light and dark.

defaults:
  template: templates/post.tmpl
  markdown: { highlight: classes, math: mathml }
  pages:
    - { title: Home, path: /, template: templates/home.tmpl }
    - { title: Page not found, path: /404.html, template: templates/404.tmpl }

static_src: static

partials:
  header: partials/header.tmpl
  head: partials/head.tmpl
  footer: partials/footer.tmpl
  post-item: partials/post-item.tmpl

# `global` in site.yaml overrides these key by key.
global:
  accent: '#b13f17'
  light: { background: '#fbf8f2', text: '#221f1b' }
  dark: { background: '#191715', text: '#f1ebe1' }
  logo: ''
  icon: ''
  stylesheet: ''
  description: ''
  menu: []
  footer: ''
  feed: ''
  date_format: D MMMM YYYY
  labels:
    skip: Skip to the content
    links: Site
    latest: Latest posts
    posts: Posts
    no_posts: Nothing here yet.
    untitled: Untitled
    page: Page
    pager: More posts
    newer: Newer
    older: Older
    tags: Tags
    no_tags: No post has a tag yet.
    subscribe: Subscribe to the feed
    search: Search
    search_empty: No results
    search_count: 'Results:'
    search_more: More results
    search_failed: Search could not be loaded
    not_found: Page not found
    not_found_text: There is nothing at this address. The page may have moved, or the link may have a typo.
    home: Home
