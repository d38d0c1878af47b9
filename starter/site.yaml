# yaml-language-server: $schema=.goo/site.schema.json
edition: 2
name: Field Notes
language: en
timezone: UTC # of publish_at and expires_at; for example Europe/Paris

# Templates, partials and styles come from this folder. To change one, edit it
# there, or put your own file at the same path here: templates/post.tmpl.
theme: theme

# Files in static/ are copied to the root of the site.
static_src: static
sitemap: true

markdown:
  math: mathml

global:
  description: Notes on things made, read and learned.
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
  - title: Page not found
    path: /404.html
    template: templates/404.tmpl

collections:
  - title: Blog
    path: /blog
    posts: posts
    template: templates/post.tmpl
    feed: true
    tags: { path: /tags, template: templates/tag.tmpl }
