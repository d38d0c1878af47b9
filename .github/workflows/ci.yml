name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  linux:
    name: Lint, a fresh dist/ and every test
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: bash .ci/run

  other-systems:
    name: Tests on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      GOO_TEST_CHROMIUM: >-
        ${{ matrix.os == 'macos-latest'
        && '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'
        || 'C:\Program Files\Google\Chrome\Application\chrome.exe' }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - run: npm test

  examples:
    name: The Action on ${{ matrix.site }}, on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        site: [examples/blog, examples/course, docs]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
      - id: site
        uses: ./
        with:
          config: ${{ matrix.site }}/site.yaml
          strict: true
          artifact-name: site-${{ strategy.job-index }}
          retention-days: 1
      - name: Check that the site was built and uploaded
        shell: bash
        env:
          SITE: ${{ steps.site.outputs.output-dir }}
          ARTIFACT: ${{ steps.site.outputs.artifact-id }}
        run: |
          test -s "$SITE/index.html"
          test -n "$ARTIFACT"
