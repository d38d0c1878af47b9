// Two published Goo sites, against the pages that the Go program builds from them. They are not part of this project.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PROJECT, goo, makeFolder, readFiles, run, writeFiles } from '../support/sites.js'

const SHARED = join(PROJECT, '../shared')
const isPresent = existsSync(join(SHARED, 'real-sites'))
if (!isPresent) console.warn('../shared/real-sites is absent, so the real sites are not built.')

;(isPresent ? describe : describe.skip).each([
  ['db-book', 12],
  ['crypto-book', 7],
])('%s', (name, pages) => {
  test.each(['fast', 'remark'])('matches under the %s parser', async (parser) => {
    const cwd = makeFolder(readFiles(join(SHARED, 'real-sites', name, 'site'), null))
    if (parser === 'remark')
      writeFiles(cwd, { 'site.yaml': `markdown: { parser: remark }\n${readFileSync(join(cwd, 'site.yaml'))}` })
    const { diagnostics } = JSON.parse((await goo(['build', '--format', 'json'], { cwd })).stdout)
    expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(['broken-link', 'polyfill-io']))
    const compared = await run('python3', [
      join(SHARED, 'tools/compare-sites'),
      join(SHARED, 'real-sites', name, 'expected'),
      join(cwd, 'build'),
    ])
    expect(compared.stdout).toBe(`${pages} of ${pages} pages read the same\n`)
  })
})
