# A site with one local plugin, which uses each of the hooks.
edition: 2
name: Trail Log
static: static

plugins:
  - use: ./plugins/trails.mjs
    options: { unit: miles }

pages:
  - title: Trail Log
    path: /
    template: templates/home.tmpl

collections:
  - path: /walks
    posts: posts
    template: templates/walk.tmpl
