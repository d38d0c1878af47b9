# yaml-language-server: $schema=.goo/site.schema.json
edition: 2
name: Reasoning with Chance
language: en
timezone: UTC # of the schedule and of publish_at; for example America/New_York
theme: goo:book

# Each Markdown file in pages/ is a page. `order` in front matter arranges the menu.
collections:
  - path: /
    posts: pages
    tree: true
    data:
      course: data/course.yaml
      schedule: data/schedule.csv

# The schedule again, for students' calendars.
pages:
  - path: /calendar.ics
    template: calendar.tmpl
    data:
      course: data/course.yaml
      schedule: data/schedule.csv

# Lets a page write {{ data course.room }} and {{ partial schedule }}.
markdown:
  actions: true
partials:
  schedule: partials/schedule.tmpl

global:
  description: A first course in probability.
  accent: '#0d7268'

sitemap: true
images: true

# A page that seems meant to be hidden, but is not, stops the build.
diagnostics: { unread-draft: error }
