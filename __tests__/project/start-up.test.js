import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { NODE, PROJECT, makeFolder, run } from '../support/sites.js'

/** A module and the chunks that it imports outright, with theirs. */
function withImports(file, found = new Set()) {
  found.add(file)
  const text = readFileSync(file, 'utf8').replaceAll('\\\n', '')
  for (const [, path] of text.matchAll(/(?:from|import)\s*"(\.\/(?:chunks\/)?chunk-\w+\.js)"/g))
    if (!found.has(join(file, '..', path))) withImports(join(file, '..', path), found)
  return found
}

test('a small book needs only the few chunks that the command starts with', async () => {
  const folder = makeFolder({
    'site.yaml': 'edition: 2\nname: Book\ntheme: goo:book\ncollections: [{ path: /, posts: src, tree: true }]',
    'src/SUMMARY.md': '- [One](one.md)\n',
    'src/one.md': '# One\n\n```js\nlet a\n```\n',
  })
  const dist = join(makeFolder(), 'dist')
  cpSync(join(PROJECT, 'dist'), dist, { recursive: true })
  const first = withImports(join(dist, 'cli.js'))
  expect(first.size).toBeLessThan(8)
  for (const name of readdirSync(join(dist, 'chunks')))
    if (!first.has(join(dist, 'chunks', name))) rmSync(join(dist, 'chunks', name))

  const { status, stderr } = await run(NODE, [join(dist, 'cli.js'), 'build'], { cwd: folder })
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  expect(readFileSync(join(folder, 'build/one.html'), 'utf8')).toContain('token keyword')
})
