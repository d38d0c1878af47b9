name: Goo build
description: Build a Goo static site, publish it, preview pull requests, and show each error on its file and line
author: goo
branding:
  icon: book-open
  color: green

inputs:
  config:
    description: The site's site.yaml (or site.json or site.toml) or its folder, relative to the workspace.
    default: site.yaml
  draft:
    description: '`true` builds drafts and held-back posts too, `false` leaves them out, and empty leaves it to site.yaml.'
    default: ''
  output:
    description: The output folder, relative to the workspace, in place of `output` in site.yaml.
    default: ''
  publish:
    description: 'Where the site goes: `artifact`, `branch`, `pages` or `none`.'
    default: artifact
  production-branch:
    description: >-
      The only branch that `branch` and `pages` publish as the live site. A run of any other branch, or of a tag, gets
      an artifact, but a tag may publish its `version`. Empty allows all, with a warning off the default branch.
    default: ''
  token:
    description: The token for pushing, deploying and commenting.
    default: ${{ github.token }}
  strict:
    description: '`true` makes warnings fail the build, and `new` only those that a pull request adds.'
    default: 'false'
  safe:
    description: '`true` runs none of the plugins. Always on under pull_request_target, workflow_run and issue_comment.'
    default: 'false'
  base-url:
    description: >-
      The site's URL or path, in place of `url` in site.yaml. With neither, `branch` and `pages` find it from the
      repository's Pages settings.
    default: ''
  artifact-name:
    description: The name of the uploaded artifact. It must be the only one of that name in the workflow run.
    default: site
  retention-days:
    description: Days to keep the artifact. Empty uses the repository's setting.
    default: ''
  pack:
    description: '`true` also uploads the site as one file that serves itself, in the artifact `ARTIFACT-NAME-pack`.'
    default: 'false'
  branch:
    description: 'The branch that `publish: branch` pushes to. It is created when missing.'
    default: gh-pages
  target-dir:
    description: The folder of the branch that the site goes into. Empty means its root.
    default: ''
  version:
    description: >-
      With `publish: branch`, publishes the site as this version: in a folder of that name under `target-dir`, listed in
      versions.json. Other versions stay as they are.
    default: ''
  version-alias:
    description: Other names for this version, such as `latest`, separated by commas. Each moves here from its version.
    default: ''
  repository:
    description: The repository to push to, as `owner/name`. Empty means this one; another needs a `token` of its own.
    default: ''
  keep:
    description: Globs of files on the branch that are never removed, separated by line breaks or commas.
    default: ''
  cname:
    description: A custom domain to write to the branch's CNAME file.
    default: ''
  commit-message:
    description: The message of the commit on the branch. By default it names the source commit.
    default: ''
  single-commit:
    description: '`true` keeps the history of the branch at one commit.'
    default: 'false'
  dry-run:
    description: '`true` reports what would change, and pushes, uploads, deploys and comments nothing.'
    default: 'false'
  pages-timeout:
    description: 'Seconds that `publish: pages` waits for the deployment before cancelling it. Pages itself stops at 600.'
    default: '600'
  preview:
    description: 'With `publish: branch`, `true` publishes each pull request as a preview, and removes it on closing.'
    default: 'true'
  preview-dir:
    description: The folder, under `target-dir`, that holds the previews.
    default: pr-preview
  comment:
    description: '`true` keeps one comment on the pull request, with links to the preview and to the pages that changed.'
    default: 'true'
  compare:
    description: '`true` also builds the base of a pull request, and reports what the pull request does to the site.'
    default: 'true'
  suggest:
    description: '`true` posts fixes as suggested changes on a pull request, given `pull-requests: write`.'
    default: 'true'

outputs:
  output-dir:
    description: The absolute path of the built site. Empty when the build failed.
  page-count:
    description: The number of pages built.
  error-count:
    description: The number of errors in the site.
  warning-count:
    description: The number of warnings in the site.
  artifact-id:
    description: The id of the site's artifact or, where only a pack was uploaded, of that.
  artifact-url:
    description: The address to download that artifact from.
  pack-url:
    description: The address to download the pack from.
  commit:
    description: The commit of the branch that holds this site.
  changed:
    description: '`true` if the run changed the branch or deployed to Pages, or a dry run would change the branch.'
  url:
    description: The address of the site, or of the preview.
  next-change:
    description: The next moment at which `publish_at` or `expires_at` changes the site, in ISO 8601. Empty if none.

runs:
  using: node24
  main: dist/index.js
