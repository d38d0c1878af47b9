import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createCache } from '../../src/api.ts'
import { BLOG, HOME, buildFolder, post } from '../support/build.js'
import { NODE, PROJECT, makeFolder, run, writeFiles } from '../support/sites.js'

const SITE = {
  'site.yaml': `${HOME}${BLOG}url: /r\nedition: 2\nglobal: { d: d.yaml }\n`,
  'home.tmpl': '{{ loop collections.blog <a href="${url}">${title}</a> }}<a href="/r/x">{{ data global.d.a }}',
  'post.tmpl': '{{ content }}',
  'd.yaml': 'a: 1\na: 2',
  'posts/a.md': post('title: A', '# Größe\n\n[b](b.md)'),
  'posts/b.md': post('title: B'),
}

test('after any edit, a build with a cache equals one without', async () => {
  const folder = makeFolder(SITE)
  const cache = createCache()
  const edits = [
    {},
    { 'posts/b.md': post('title: C') },
    { 'posts/b.md': post('title: C\nslug: moved') },
    { 'posts/b.md': '---\nbroken' },
    { 'posts/b.md': post('title: D\naliases: /r/x'), 'd.yaml': 'a: 3' },
    { 'site.yaml': SITE['site.yaml'].replace('edition: 2', 'edition: 1') },
    { 'post.tmpl': '<a href="/gone">{{ content }}' },
    () => rmSync(join(folder, 'posts/b.md')),
  ]
  for (const edit of edits) {
    if (typeof edit === 'function') edit()
    else writeFiles(folder, edit)
    const [cached, fresh] = [await buildFolder(folder, { cache }), await buildFolder(folder)]
    expect([cached.out, cached.diagnostics]).toEqual([fresh.out, fresh.diagnostics])
  }
})

test('a failed build still says which files to watch', async () => {
  const { sources, folder } = await buildFolder(makeFolder({ 'site.yaml': HOME }))
  expect(sources).toEqual([join(folder, 'home.tmpl'), join(folder, 'site.yaml')])
})

test('any number of worker threads gives the same bytes and diagnostics', async () => {
  const body = (n) =>
    `# Part ${n}\n\n[gone](gone-${n % 7})\n\n\`\`\`js\nlet x = ${n}\n\`\`\`\n\n${'Some *text* :joy: here. '.repeat(400)}`
  const folder = makeFolder({
    ...SITE,
    ...Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`posts/${n}.md`, post(`title: T${n}`, body(n))])),
  })
  const script = `import { createHash } from 'node:crypto'
    import { build } from '${pathToFileURL(join(PROJECT, 'dist/api.js'))}'
    let replies = 0
    process.on('worker', (worker) => worker.on('message', (message) => (replies += Array.isArray(message))))
    const { files, diagnostics } = await build({ config: '.', write: false, workers: Number(process.argv[1]) })
    console.log(JSON.stringify({ replies, diagnostics, hash: createHash('sha256').update(JSON.stringify(files)).digest('hex') }))`
  const withWorkers = async (workers) =>
    JSON.parse((await run(NODE, ['--input-type=module', '-e', script, String(workers)], { cwd: folder })).stdout)
  const alone = await withWorkers(0)
  expect([alone.replies, alone.diagnostics.length]).toEqual([0, 302])
  for (const workers of [1, 3]) {
    const { replies, ...shared } = await withWorkers(workers)
    expect(replies).toBeGreaterThan(0)
    expect({ ...shared, replies: 0 }).toEqual(alone)
  }
})

test("a rebuild publishes the files that a page's scripts name now, and no others", async () => {
  const folder = makeFolder({
    'site.yaml': 'edition: 2\ncollections: [{ path: /, template: post.tmpl, posts: docs, tree: true }]',
    'post.tmpl': '{{ content }}',
    'docs/a.csv': 'a',
    'docs/1.csv': '1',
  })
  const cache = createCache()
  for (const name of ['a.csv', 'a.csv', '1.csv']) {
    writeFiles(folder, { 'docs/page.md': `<p data-number="1.2" data-src="${name}">Text</p>` })
    const { out } = await buildFolder(folder, { cache })
    expect(Object.keys(out).filter((path) => path.endsWith('.csv'))).toEqual([name])
  }
})
