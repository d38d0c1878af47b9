name: Paper
description: Readable type on a warm page, in light and dark.

partials:
  header: partials/header.tmpl
  footer: partials/footer.tmpl
  post-item: partials/post-item.tmpl

# Defaults. `global` in site.yaml overrides them key by key.
global:
  description: ''
  menu: []
  date_format: D MMMM YYYY
