name: Blog
description: Readable type on a warm page, in light and dark.

defaults:
  template: templates/post.tmpl
  tag_template: templates/tag.tmpl
  paginate_template: templates/blog.tmpl
  feed_title: site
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
  post-link: partials/post-link.tmpl
  theme-head: partials/theme-head.tmpl
  theme-styles: partials/theme-styles.tmpl
  theme-search: partials/theme-search.tmpl
  theme-versions: partials/theme-versions.tmpl
  theme-scripts: partials/theme-scripts.tmpl

# `global` in site.yaml overrides these key by key.
global:
  accent: '#b13f17'
  light: { background: '#fbf8f2', text: '#221f1b' }
  dark: { background: '#191715', text: '#f1ebe1' }
  logo: ''
  logo_background: ''
  icon: ''
  stylesheet: ''
  extra_javascript: []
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
    previous: Previous
    next: Next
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
    search_loading: Searching…
    not_found: Page not found
    not_found_text: There is nothing at this address. The page may have moved, or the link may have a typo.
    home: Home
    print: All pages, for print
    version: Version
    version_old: This is an old version.
    version_current: Go to the current version.
    full_size: Show at full size
    footnotes: Footnotes
    callout_note: Note
    callout_tip: Tip
    callout_important: Important
    callout_warning: Warning
    callout_caution: Caution
    callout_abstract: Abstract
    callout_info: Info
    callout_success: Success
    callout_question: Question
    callout_failure: Failure
    callout_danger: Danger
    callout_bug: Bug
    callout_example: Example
    callout_quote: Quote
    callout_details: Details
