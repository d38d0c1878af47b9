import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { BLOG, buildFolder, writeSite } from '../support/build.js'
import {
  CLI,
  goo,
  inFolder,
  makeFolder,
  NODE,
  readFiles as readAll,
  run,
  testOnPosix,
  writeFiles,
} from '../support/sites.js'

const readFiles = (folder) =>
  Object.fromEntries(Object.entries(readAll(folder)).filter(([path]) => path !== '.goo-output.json'))

const SITE = {
  'site.yaml': `${BLOG}static: static\n`,
  'post.tmpl': '{{ content }}',
  'posts/a.md': 'a',
  'posts/b.md': 'b',
  'static/x.bin': Buffer.from([0, 255, 13, 10]),
}

test('a good build removes what it no longer makes, and keeps .git', async () => {
  const folder = makeFolder({
    ...SITE,
    'build/old/x.html': '',
    'build/blog': 'a file',
    'build/.git/HEAD': 'h',
    'build/sub/.git': 'g',
  })
  await writeSite(folder)
  expect(Object.keys(readFiles(join(folder, 'build')))).toEqual([
    '.git/HEAD',
    'blog/a.html',
    'blog/b.html',
    'static/x.bin',
    'sub/.git',
  ])
  expect(readFileSync(join(folder, 'build/static/x.bin'))).toEqual(SITE['static/x.bin'])
  expect(readdirSync(folder).sort()).toEqual(['build', 'post.tmpl', 'posts', 'site.yaml', 'static'])
})

test('a failed build leaves the output as it was', async () => {
  const folder = makeFolder(SITE)
  await writeSite(folder)
  const before = readFiles(join(folder, 'build'))
  writeFiles(folder, { 'posts/a.md': 'changed', 'posts/b.md': '---\n' })
  expect((await writeSite(folder)).ok).toBe(false)
  expect(readFiles(join(folder, 'build'))).toEqual(before)
})

test.each([
  '.',
  '..',
  'posts',
  'posts/out',
  'static/out',
  'post.tmpl',
  'notes.txt',
  'views',
  '.git',
  '.git/x',
  '.github',
])('the output folder %s is refused', async (output) => {
  const files = {
    ...SITE,
    'site.yaml': `output: ${output}\npartials: { unused: views/p }\n${SITE['site.yaml']}`,
    'views/p': '',
    'notes.txt': '',
  }
  const parent = makeFolder(inFolder('site', files))
  const before = readFiles(parent)
  expect((await writeSite(join(parent, 'site'), { clean: true })).found).toEqual(['site.yaml:1:9 unsafe-output'])
  expect(readFiles(parent)).toEqual(before)
})

test.each([
  ['inlined in a branch that no page takes', { 'post.tmpl': '{{ if no {{ inline more/x }} }}' }],
  ["a draft's template", { 'posts/a.md': '---\ndraft: true\ntemplate: more/x\n---\n' }],
])('so is a folder with a file that is %s', async (_, files) => {
  const folder = makeFolder({ ...SITE, 'site.yaml': `output: more\nedition: 2\n${BLOG}`, 'more/x': '', ...files })
  expect((await writeSite(folder)).found).toEqual(['site.yaml:1:9 unsafe-output'])
})

testOnPosix('so is a link to a source', async () => {
  const folder = makeFolder(SITE)
  symlinkSync('posts', join(folder, 'build'))
  expect((await writeSite(folder)).found).toEqual(['site.yaml:1:1 unsafe-output'])
})

describe("outside the site's folder", () => {
  test('nothing is deleted without `clean`, and nothing else counts as built', async () => {
    const [folder, output] = [
      makeFolder(SITE),
      makeFolder({ 'mine.txt': 'mine', 'blog/a.html': 'old', '.git/HEAD': '' }),
    ]
    expect(Object.keys((await writeSite(folder, { output })).out)).toEqual([
      'blog/a.html',
      'blog/b.html',
      'static/x.bin',
    ])
    expect(readFiles(output)).toMatchObject({ 'mine.txt': 'mine', 'blog/a.html': '<p>a</p>\n' })
    expect((await writeSite(folder, { output })).leftBehind).toBe(1)
    await writeSite(folder, { output, clean: true })
    expect(Object.keys(readFiles(output))).toEqual(['.git/HEAD', 'blog/a.html', 'blog/b.html', 'static/x.bin'])
  })

  test.each(['static', 'blog/b.html/mine'])(
    'a file %s in the way stops the build before it changes anything',
    async (path) => {
      const output = makeFolder({ [path]: 'mine' })
      expect((await writeSite(makeFolder(SITE), { output })).found).toEqual(['site.yaml:1:1 write-failed'])
      expect(readFiles(output)).toEqual({ [path]: 'mine' })
    },
  )

  testOnPosix('nothing is written through a link', async () => {
    const [output, elsewhere] = [makeFolder(), makeFolder()]
    symlinkSync(elsewhere, join(output, 'blog'))
    expect((await writeSite(makeFolder(SITE), { output })).ok).toBe(false)
    expect(readFiles(elsewhere)).toEqual({})
  })
})

describe('when writing is cut short', () => {
  /** Builds with the CLI, which meets `fault` in place of its nth change to the disk. */
  async function buildWithFault(folder, nth, fault) {
    const preload = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module'; let calls = 0
      for (const name of ['writeFileSync', 'copyFileSync', 'mkdirSync', 'renameSync', 'rmSync']) {
        const real = fs[name]
        fs[name] = (...args) => { if (++calls === ${nth}) { ${fault} } return real(...args) }
      }
      syncBuiltinESMExports()`
    const url = pathToFileURL(join(makeFolder({ 'fault.mjs': preload }), 'fault.mjs')).href
    return run(NODE, ['--import', url, CLI, 'build'], { cwd: folder })
  }

  test.each([
    ['a kill', "process.kill(process.pid, 'SIGKILL')"],
    ['a full disk', "throw Object.assign(new Error('no space left'), { code: 'ENOSPC' })"],
  ])('%s at any step loses nothing, and the next build recovers', async (_, fault) => {
    const old = { 'blog/a.html': 'old', 'gone.html': 'old' }
    const fresh = (await buildFolder(makeFolder(SITE))).out
    let steps = 0
    for (;;) {
      const folder = makeFolder({ ...SITE, ...inFolder('build', { ...old, '.git/HEAD': 'kept' }) })
      const output = join(folder, 'build')
      const { status, stderr } = await buildWithFault(folder, ++steps, fault)
      if (status === 0) break
      expect(stderr).not.toMatch(/^\s+at /m)
      // No system call that Node offers swaps two folders at once, so a kill can fall between two renames.
      const shown = existsSync(output)
        ? output
        : join(
            folder,
            readdirSync(folder).find((name) => name.includes('goo-old')),
          )
      expect([old, fresh]).toContainEqual(
        Object.fromEntries(Object.entries(readFiles(shown)).filter(([path]) => path !== '.git/HEAD')),
      )
      await writeSite(folder)
      expect(readFiles(output)).toEqual({ ...fresh, '.git/HEAD': 'kept' })
      expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([])
    }
    expect(steps).toBeGreaterThan(7)
  })

  test("among the user's files, what a full disk leaves is said truly", async () => {
    const fault = "throw Object.assign(new Error('no space left'), { code: 'ENOSPC' })"
    const record = JSON.stringify({ format: 1, sites: { '.': ['gone.html'] } })
    const old = { 'blog/a.html': 'mine', 'gone.html': 'old', 'cv.pdf': 'cv' }
    const fresh = { ...(await buildFolder(makeFolder(SITE))).out, 'cv.pdf': 'cv' }
    const said = new Set()
    for (let step = 1; ; step++) {
      const site = { ...SITE, 'site.yaml': `output: out\n${SITE['site.yaml']}` }
      const folder = makeFolder({ ...site, ...inFolder('out', { ...old, '.goo-output.json': record }) })
      const { status, stderr } = await buildWithFault(folder, step, fault)
      if (status === 0) break
      const state = /as they were|part of the new site|holds the new site/.exec(stderr)[0]
      said.add(state)
      expect(stderr).not.toContain('Nothing was written')
      if (state === 'as they were') expect(readFiles(join(folder, 'out'))).toEqual(old)
      await writeSite(folder)
      expect(readFiles(join(folder, 'out'))).toEqual(fresh)
      expect(Object.values(readFiles(join(folder, '.goo-replaced')))).toContain('mine')
    }
    expect(said.size).toBe(3)
  }, 60_000)
})

describe('confined to a workspace', () => {
  function workspace(files) {
    const outside = makeFolder({
      'secret.yaml': 'token: SECRET',
      ...inFolder('ws', { '.git/config': 'SECRET', 'shared/ok.txt': 'ok', ...inFolder('site', { ...SITE, ...files }) }),
    })
    const read = join(outside, 'ws')
    const site = join(read, 'site')
    return { site, outside, build: (options) => writeSite(site, { confine: { read, write: [read] }, ...options }) }
  }
  const expectRefusal = ({ diagnostics, files }) => {
    expect(diagnostics).toMatchObject([{ code: 'outside-root' }])
    expect(JSON.stringify([diagnostics, files])).not.toContain('SECRET')
  }

  test.each([
    'global: { a: ../../secret.yaml }',
    'global: { a: ../../secrets.yaml }',
    'partials: { a: ../.git/config }',
    'static_src: ../.git',
    'static_src: ../..',
    'pages: [{ path: /, template: ../.GIT/config }]',
    'theme: ../..',
    'plugins: [../../secret.yaml]',
    'output: ../../out',
  ])('%s is refused', async (setting) => {
    expectRefusal(await workspace({ 'site.yaml': setting }).build())
  })

  testOnPosix.each([
    ['static/link', '../../../secret.yaml'],
    ['static/link', '../../.git'],
    ['posts/link.md', '../../.git/config'],
    ['post.tmpl', '../../secret.yaml'],
    ['site.yaml', '../../secret.yaml'],
    ['build', '../..'],
  ])('the link %s to %s is refused', async (link, target) => {
    const { site, build } = workspace()
    rmSync(join(site, link), { force: true })
    symlinkSync(target, join(site, link))
    expectRefusal(await build())
  })

  testOnPosix('links that stay inside work, but not under `safe` alone, which confines to the site', async () => {
    const { site, build } = workspace()
    symlinkSync('../../shared', join(site, 'static/shared'))
    expect((await build()).out['static/shared/ok.txt']).toBe('ok')
    expectRefusal(await buildFolder(site, { safe: true }))
  })
})

describe('odd files', () => {
  testOnPosix.each([
    ['static/loop', '..', 'link-loop'],
    ['posts/self.md', 'self.md', 'link-loop'],
    ['posts/dead.md', 'gone.md', 'missing-file'],
    ['static/innocent.txt', '../.env', 'secret-file'],
  ])('the link %s to %s is %s', async (link, target, code) => {
    const folder = makeFolder({ ...SITE, '.env': 'SECRET' })
    symlinkSync(target, join(folder, link))
    const { found, out } = await buildFolder(folder)
    expect([found, out[link]]).toEqual([[`${link}:1:1 ${code}`], undefined])
  })

  testOnPosix('a link does not bring .git into the output', async () => {
    const folder = makeFolder({ ...SITE, '.git/config': 'SECRET' })
    symlinkSync('../.git/config', join(folder, 'static/notes.txt'))
    const { found } = await buildFolder(folder)
    expect(found).toEqual(['static/notes.txt:1:1 outside-root'])
  })

  testOnPosix('a named pipe is an error, and is never opened', async () => {
    const folder = makeFolder(SITE)
    spawnSync('mkfifo', [join(folder, 'posts/pipe.md')])
    expect(await goo(['check'], { cwd: folder })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/posts\/pipe\.md:1:1 .*\[not-a-file\]/),
    })
  })
})
