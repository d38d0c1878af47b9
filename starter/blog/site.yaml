# yaml-language-server: $schema=.goo/site.schema.json
edition: 2
name: Field Notes
language: en
timezone: UTC # of publish_at and expires_at; for example Europe/Paris

# Templates and styles come with Goo. To edit them, copy them out: goo theme DIR.
theme: goo:blog

# Files in static/ are copied to the root of the site.
static_src: static
sitemap: true

# Photos get smaller copies, and lose their camera data.
images: true

# A post that seems meant to be hidden, but is not, stops the build.
diagnostics: { unread-draft: error }

global:
  description: Notes on things made, read and learned.
  accent: '#b13f17'
  stylesheet: /extra.css
  feed: /blog/feed.xml
  menu:
    - { label: Blog, url: /blog.html }
    - { label: Tags, url: /tags.html }
    - { label: Feed, url: /blog/feed.xml }

pages:
  - title: Home
    path: /
    template: templates/home.tmpl
    data: { home: data/home.yaml }
  - title: Blog
    path: /blog
    template: templates/blog.tmpl
    paginate: { collection: blog, size: 3 }
  - title: Tags
    path: /tags
    template: templates/tags.tmpl

collections:
  - title: Blog
    path: /blog
    posts: posts
    feed: true
    tags: { path: /tags, template: templates/tag.tmpl }
