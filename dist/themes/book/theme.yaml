name: Book
description: A book, a manual or a course, with a sidebar and search, in light and dark.

defaults:
  template: templates/page.tmpl
  tag_template: templates/list.tmpl
  paginate_template: templates/list.tmpl
  search: true
  feed_title: site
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
  theme-head: partials/theme-head.tmpl
  theme-styles: partials/theme-styles.tmpl
  theme-search: partials/theme-search.tmpl
  theme-versions: partials/theme-versions.tmpl
  theme-scripts: partials/theme-scripts.tmpl

# `global` in site.yaml overrides these key by key.
global:
  accent: '#2458c5'
  light: { background: '#ffffff', text: '#262b33' }
  dark: { background: '#15181d', text: '#d5dae2' }
  logo: ''
  logo_background: ''
  icon: ''
  stylesheet: ''
  extra_javascript: []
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
    search_loading: Searching…
    not_found: Page not found
    not_found_text: There is nothing at this address. The page may have moved, or the link may have a typo.
    home: Home
    repository: Source repository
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
