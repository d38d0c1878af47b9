name: Book
description: A book, a manual or a course, with a sidebar and search, in light and dark.

defaults:
  template: templates/page.tmpl
  search: true
  markdown: { highlight: classes, math: mathml }
  pages:
    - { path: /, template: templates/home.tmpl }
    - { title: Page not found, path: /404.html, template: templates/404.tmpl }

static_src: static

partials:
  top: partials/top.tmpl
  head: partials/head.tmpl
  bar: partials/bar.tmpl
  sidebar: partials/sidebar.tmpl
  pager: partials/pager.tmpl
  footer: partials/footer.tmpl
  bottom: partials/bottom.tmpl

# `global` in site.yaml overrides these key by key.
global:
  accent: '#2458c5'
  light: { background: '#ffffff', text: '#262b33' }
  dark: { background: '#15181d', text: '#d5dae2' }
  logo: ''
  icon: ''
  stylesheet: ''
  description: ''
  menu: []
  footer: ''
  numbers: true
  labels:
    skip: Skip to the text
    contents: Contents
    close: Close
    links: Links
    breadcrumbs: Breadcrumbs
    outline: On this page
    children: In this section
    pager: Previous and next page
    previous: Previous
    next: Next
    edit: Edit this page
    dark: Dark colours
    copy: Copy the code
    copied: Copied
    anchor: Link to this section
    search: Search
    search_empty: No results
    search_count: 'Results:'
    search_more: More results
    search_failed: Search could not be loaded
    not_found: Page not found
    not_found_text: There is nothing at this address. The page may have moved, or the link may have a typo.
    home: Home
