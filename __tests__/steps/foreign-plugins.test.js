import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { HOME } from '../support/build.js'
import { goo, makeFolder, PROJECT } from '../support/sites.js'

async function check(name, files = {}) {
  const folder = makeFolder({ 'site.yaml': `plugins: [${name}]\n${HOME}`, 'home.tmpl': '', ...files })
  symlinkSync(join(PROJECT, 'node_modules'), join(folder, 'node_modules'), 'junction')
  return JSON.parse((await goo(['check', '--format', 'json'], { cwd: folder })).stdout).diagnostics
}

test.each([
  ['remark-gfm', 'error'],
  ['remark-lint-no-undefined-references', 'warning'],
  ['remark-not-installed', 'error'],
  ['./shout.mjs', 'warning'],
])('the remark plugin %s, listed as ours, gets the right way to write it', async (name, severity) => {
  expect(await check(name, { 'shout.mjs': 'export default () => (tree) => tree' })).toMatchObject([
    { severity, file: 'site.yaml', line: 1, column: 11, message: expect.stringContaining('goo.remark(plugin)') },
  ])
})

test('a plugin of ours may have such a name', async () => {
  const wrapper = "import plugin from 'remark-gfm'; export default (goo) => goo.remark(plugin)"
  expect(await check('./remark-gfm.mjs', { 'remark-gfm.mjs': wrapper })).toEqual([])
})
