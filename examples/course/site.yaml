# A course site. What changes each term lives in data/: YAML, and a sheet saved as CSV.
edition: 2
name: Algorithms 101
language: en
timezone: America/New_York
static: static

markdown:
  math: mathml

global:
  course: data/course.yaml

partials:
  top: partials/top.tmpl
  bottom: partials/bottom.tmpl

pages:
  - title: Overview
    path: /
    template: templates/overview.tmpl
  - title: Schedule
    path: /schedule
    template: templates/schedule.tmpl
    data: { schedule: data/schedule.csv }

collections:
  - title: Lectures
    path: /lectures
    posts: lectures
    template: templates/lecture.tmpl
