import { join } from 'node:path'
import { goo, inFolder, makeFolder, readFiles } from '../../support/sites.js'

/** Builds `files` as the static files of a site whose `assets` key is `assets`. `site` and `sources` add to the site. */
export async function buildWith(assets, files, { site = {}, sources = {}, args = [], env } = {}) {
  const root = makeFolder({
    'site.yaml': JSON.stringify({ name: 'Test', static_src: 'static', links: { check: false }, assets, ...site }),
    ...inFolder('static', files),
    ...sources,
  })
  const { status, stdout, stderr } = await goo(['build', '--format', 'json', ...args], { cwd: root, env })
  if (status !== 0) throw new Error(`The build failed:\n${stdout}${stderr}`)
  const folder = join(root, 'build')
  const { diagnostics } = JSON.parse(stdout)
  return { root, folder, diagnostics, text: readFiles(folder), bytes: readFiles(folder, null) }
}

/** The fingerprinted path of `path` in a built site, if it has one. */
export function hashedPath({ text }, path) {
  return Object.keys(text).find((each) => each !== path && each.replace(/\.[0-9a-f]{10}(?=\.\w+$)/, '') === path)
}
