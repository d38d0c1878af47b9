# Publishing the release v1.2.3 moves the tag v1, which workflows name, to its commit.
name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

concurrency: release

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  move-major-tag:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Check that the tag is the package's version
        run: test "$TAG" = "v$(jq -r .version package.json)"
      - name: Move the major tag, unless a later version has it
        run: |
          major="${TAG%%.*}"
          latest="$(git tag --list "$major.*" --sort=-version:refname | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | head -n 1)"
          if [ "$TAG" = "$latest" ]; then
            git push --force origin "HEAD:refs/tags/$major"
          else
            echo "$major stays where it is: $latest is later than $TAG."
          fi
