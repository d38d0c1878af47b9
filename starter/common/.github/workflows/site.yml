# Publishes the site to the gh-pages branch, and a preview of each pull request beside it.
# After the first run, choose that branch under Settings > Pages.
name: Site

on:
  push:
    branches: [main, master]
  pull_request:
    # `closed` removes the preview.
    types: [opened, synchronize, reopened, closed]
  schedule:
    # Daily, so that `publish_at` and `expires_at` take effect. GitHub pauses
    # a public repository's schedules after 60 days without activity.
    - cron: '17 5 * * *'
  workflow_dispatch:

permissions:
  contents: write # push to gh-pages
  pages: write # have GitHub Pages serve what was pushed
  pull-requests: write # comment with the preview's link, and suggest fixes

concurrency:
  group: site-${{ github.event.pull_request.number || github.ref }}

jobs:
  site:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: goo/build-action@v1
        with:
          publish: branch
          # A run on any other branch leaves the live site alone.
          production-branch: ${{ github.event.repository.default_branch }}
