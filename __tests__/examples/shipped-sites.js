import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseDocument } from 'yaml'
import { goo, makeFolder, PROJECT, readFiles, writeFiles } from '../support/sites.js'

/** Builds a copy of a site of this repository under --strict. `assets` replaces the site's own. */
export async function buildShipped(site, { assets, args = [] } = {}) {
  const root = makeFolder()
  cpSync(join(PROJECT, site), root, { recursive: true })
  if (assets) {
    const settings = parseDocument(readFileSync(join(root, 'site.yaml'), 'utf8'))
    settings.set('assets', assets)
    writeFiles(root, { 'site.yaml': String(settings) })
  }
  expect(await goo(['build', '--strict', ...args], { cwd: root })).toMatchObject({ status: 0, stderr: '' })
  const folder = join(root, 'build')
  const files = readFiles(folder)
  const isPage = (path) => path.endsWith('.html') && !files[path].includes('http-equiv="refresh"')
  return { folder, files, pages: Object.keys(files).filter(isPage) }
}
