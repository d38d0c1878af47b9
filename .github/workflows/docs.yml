# Publishes docs/ through the Action of this very commit, with a preview of each pull request.
name: Docs

on:
  push:
    branches: [main]
  pull_request:
    types: [opened, synchronize, reopened, closed]
  workflow_dispatch:

permissions:
  contents: write
  pages: write
  pull-requests: write

concurrency: docs-${{ github.event.pull_request.number || github.ref }}

jobs:
  docs:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
        with:
          config: docs/site.yaml
          publish: branch
          production-branch: main
          strict: true
