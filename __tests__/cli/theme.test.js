import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { goo, makeFolder, PROJECT, readFiles, writeFiles } from '../support/sites.js'

test.each(['blog', 'book', 'course'])('the copy of its theme gives the %s starter the same pages', async (kind) => {
  const cwd = makeFolder()
  const built = async () => {
    expect(await goo(['build', '--strict', '--safe'], { cwd })).toMatchObject({ status: 0, stderr: '' })
    return readFiles(join(cwd, 'build'))
  }
  await goo(['init', '--kind', kind], { cwd })
  const before = await built()
  expect((await goo(['theme', 'my look'], { cwd })).stdout).toContain('set `theme` to `my look` in site.yaml')
  writeFiles(cwd, { 'site.yaml': readFileSync(join(cwd, 'site.yaml'), 'utf8').replace(/goo:\w+/, 'my look') })
  expect(await built()).toEqual(before)
  writeFiles(cwd, { 'my look/partials/head.tmpl': '<meta name="mine">' })
  expect((await built())['index.html']).toContain('<meta name="mine">')
})

test.each([
  [{}, ['--from', 'goo:blog']],
  [{ 'site.yaml': 'theme: goo:book' }, ['--from', 'blog']],
  [{ 'site.toml': 'theme = "goo:blog"' }, []],
  [{ 'site.json': '{"theme": "goo:blog"}' }, []],
])('beside %j, given %j, it copies goo:blog', async (files, args) => {
  const cwd = makeFolder(files)
  expect((await goo(['theme', 'a/b', ...args], { cwd })).status).toBe(0)
  expect(readFiles(join(cwd, 'a/b'))).toEqual({
    ...readFiles(join(PROJECT, 'themes/shared')),
    ...readFiles(join(PROJECT, 'themes/blog')),
  })
})

test.each([
  [{}, ['look'], 1, 'There is no site.yaml here. Name one with --from'],
  [{ 'site.yaml': 'name: A' }, ['look'], 1, 'site.yaml names no theme'],
  [{ 'site.yaml': 'theme: mine' }, ['look'], 1, '`mine` is not a theme that comes with Goo'],
  [{}, ['look', '--from', 'goo:..'], 1, '`goo:..` is not a theme that comes with Goo'],
  [{ 'look/theme.yaml': 'mine' }, ['look', '--from', 'book'], 1, '`look` is not empty'],
  [{ look: 'mine' }, ['look', '--from', 'book'], 1, '`look` is a file where a folder must go'],
  [{}, [], 2, 'Name the folder'],
])('beside %j, given %j, it writes nothing and says why', async (files, args, status, reason) => {
  const cwd = makeFolder(files)
  expect(await goo(['theme', ...args], { cwd })).toMatchObject({ status, stderr: expect.stringContaining(reason) })
  expect(readFiles(cwd)).toEqual(files)
})
