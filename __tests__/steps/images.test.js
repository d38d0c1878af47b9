import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { createCache } from '../../src/api.ts'
import { bytesOf } from '../../src/output/file-bytes.ts'
import { readImage } from '../../src/steps/images/formats/read-image.ts'
import { BLOG, buildFolder, buildPage, buildSite, post } from '../support/build.js'
import { fuzzing } from '../support/fuzz.js'
import { goo, makeFolder, writeFiles } from '../support/sites.js'
import { claimingHeight, pngChunk, sampleImages, withChunks, withSegment, withVips } from './image-support.js'

let sample
beforeAll(async () => (sample = await sampleImages()))

const SITE = {
  'site.yaml': `edition: 2\nimages: true\nstatic: static\n${BLOG}`,
  'static/a.txt': '',
  'post.tmpl': '<head></head>{{ content }}',
}
const siteShowing = (images, more = {}) => ({
  ...SITE,
  'posts/a.md': Object.keys(images)
    .map((name) => `![](<${name}>)`)
    .join('\n\n'),
  ...Object.fromEntries(Object.entries(images).map(([name, bytes]) => [`posts/${name}`, bytes])),
  ...more,
})

const tagsIn = (html) =>
  html
    .match(/<img[^>]*>/g)
    .map((tag) =>
      Object.fromEntries([...tag.matchAll(/ ([\w-]+)(?:="([^"]*)")?/g)].map(([, name, value]) => [name, value ?? ''])),
    )
const choicesOf = ({ srcset }) => srcset?.split(', ').map((choice) => choice.split(' ')) ?? []
const fileOf = ({ files }, path) => bytesOf(files.find((file) => file.path === decodeURIComponent(path)))
const copiesIn = ({ files }) => files.map(({ path }) => path).filter((path) => /-\d+\.webp$/.test(path))

describe('a post with images of every kind', () => {
  let built, tags
  const tagOf = (name) => tags.find(({ src }) => decodeURIComponent(src) === name)
  const largestCopy = (name) => fileOf(built, `blog/${choicesOf(tagOf(name))[0][0]}`)

  beforeAll(async () => {
    const xmp = withSegment(withSegment(sample.photo, 0xe1, 'http://ns.adobe.com/xap/1.0/\0SECRET'), 0xfe, 'SECRET')
    const images = {
      'a, b.JPG': Buffer.concat([xmp, sample.turned]),
      'turned.jpg': sample.turned,
      'turned.png': withChunks(sample.turnedPng, pngChunk('tEXt', 'exif:GPS\0SECRET')),
      'turned.webp': sample.turnedWebp,
      'p3.jpg': sample.wideGamut,
      'cmyk.jpg': sample.print,
      'light.webp': sample.light,
      'screen.png': sample.screenshot,
      'alpha.png': sample.seeThrough,
      'moving.webp': sample.animated,
      'moving.png': withChunks(sample.seeThrough, pngChunk('acTL', [0, 0, 0, 1, 0, 0, 0, 0])),
    }
    built = await buildSite(siteShowing(images, { 'static/unshown.jpeg': sample.photo }))
    tags = tagsIn(built.out['blog/a.html'])
  })

  test('gives a photo two sizes, its width and height, and lazy loading below the first', () => {
    expect(built.messages).toEqual([])
    expect(tags[0]).toMatchObject({ src: 'a,%20b.JPG', width: '1600', height: '800' })
    expect(choicesOf(tags[0]).map(([, width]) => width)).toEqual(['1600w', '800w'])
    expect(tags.map(({ loading }) => loading)).toEqual([undefined, ...tags.slice(1).map(() => 'lazy')])
    expect(built.out['blog/a.html']).toMatch(/^<head><style>:where\(img\[data-goo-sized\]\)\{[^}]*height:auto/)
  })

  test('publishes no location or camera data, in a copy, an original or an image that no page shows', () => {
    expect([sample.photo, sample.turnedPng, sample.turnedWebp].map((bytes) => bytes.includes('SECRET'))).not.toContain(
      false,
    )
    expect(built.files.filter((file) => bytesOf(file).includes('SECRET')).map(({ path }) => path)).toEqual([])
    expect(built.out).toHaveProperty(['static/unshown.jpeg'])
  })

  test('enlarges nothing, makes nothing heavier, and leaves an animation as it is', () => {
    for (const tag of tags) {
      const original = fileOf(built, `blog/${tag.src}`)
      for (const [url, width] of choicesOf(tag)) {
        expect(fileOf(built, `blog/${url}`).length).toBeLessThanOrEqual(original.length)
        expect(readImage(fileOf(built, `blog/${url}`)).facts.width).toBe(parseInt(width))
        expect(parseInt(width)).toBeLessThanOrEqual(readImage(original).facts.width)
      }
    }
    expect(tags.filter(({ srcset }) => !srcset).map(({ src, width }) => `${src} ${width}`)).toEqual([
      'light.webp 300',
      'moving.webp 300',
      'moving.png 300',
    ])
    expect(readImage(fileOf(built, 'blog/moving.webp')).facts.isUncopyable).toBe(true)
  })

  test('keeps the pixels: upright, in their colours, see-through, and exact in a screenshot', async () => {
    const names = ['turned.jpg', 'turned.png', 'turned.webp', 'p3.jpg', 'cmyk.jpg', 'alpha.png', 'screen.png']
    const folder = makeFolder()
    for (const name of names) {
      const source = readFileSync(join(built.folder, 'posts', name))
      writeFiles(folder, {
        [`${name}/source`]: source,
        [`${name}/original`]: fileOf(built, `blog/${name}`),
        [`${name}/copy`]: largestCopy(name),
      })
    }
    const differences = await withVips(
      (vips, { folder, names }) =>
        names.map((name) => {
          const [source, original, copy] = ['source', 'original', 'copy'].map((file) => {
            const image = vips.Image.newFromFile(`${folder}/${name}/${file}`).autorot()
            return image.getTypeof('icc-profile-data') ? image.iccTransform('srgb') : image
          })
          const distance = (image) =>
            image.height === source.height && image.bands === source.bands ? image.subtract(source).abs().avg() : 255
          return { name, original: distance(original), copy: distance(copy) }
        }),
      { folder, names },
    )
    expect(
      differences.filter(({ name, original, copy }) => original > 0 || copy > (name === 'screen.png' ? 0 : 6)),
    ).toEqual([])
    expect(names.slice(0, 3).map((name) => `${tagOf(name).width}x${tagOf(name).height}`)).toEqual([
      '200x300',
      '200x300',
      '200x300',
    ])
  })
})

test("what an author wrote in a tag stays, and a template's own tags are left alone", async () => {
  const html = [
    '<img src="s.jpg" width="100">',
    '<img src=s.jpg height="50" loading="eager"/>',
    '<img src="s.jpg" width="50%">',
    '<img src="s.jpg" width="10" height="90">',
    '<img src="s.jpg" style="height: 2em">',
    '<img src="s.jpg" srcset="s.jpg 2x">',
    '<picture><source srcset="s.jpg"><img src="s.jpg"></picture>',
  ]
  const { out, messages } = await buildSite(
    siteShowing(
      { 's.jpg': sample.small },
      { 'posts/a.md': html.join('\n\n'), 'post.tmpl': '{{ content }}<img src="s.jpg">' },
    ),
  )
  expect(messages).toEqual([])
  expect(tagsIn(out['blog/a.html']).map((tag) => [tag.width, tag.height, tag.loading, tag.sizes].join())).toEqual([
    '100,67,,100px',
    '75,50,eager,75px',
    '50%,,lazy,300px',
    '10,90,lazy,10px',
    ',,lazy,300px',
    ',,,',
    ',,,',
    ',,,',
  ])
})

test('copies follow the prefix and `urls: folders`, in a post, a listing and the filter', async () => {
  const built = await buildSite({
    ...SITE,
    'site.yaml': `${SITE['site.yaml']}url: /repo\nurls: folders\nassets: { fingerprint: ['**'] }\npages: [{ path: /staff, template: staff.tmpl }]`,
    'staff.tmpl': '{{ loop collections.blog ${image | image title 100} ${content} }}',
    'posts/a.md': post('title: A "b"\nimage: s.jpg', '![](s.jpg) ![](/repo/static/é.jpg)'),
    'posts/s.jpg': sample.small,
    'static/é.jpg': sample.small,
  })
  expect(built.messages).toEqual([])
  for (const page of ['blog/a/', 'staff/']) {
    const tags = tagsIn(built.out[`${page}index.html`])
    const urls = tags
      .flatMap((tag) => [tag.src, choicesOf(tag)[0][0]])
      .map((url) => new URL(url, `http://host/repo/${page}`).pathname)
    expect(urls.filter((url) => !(decodeURIComponent(url.slice('/repo/'.length)) in built.out))).toEqual([])
  }
  expect(tagsIn(built.out['staff/index.html'])[0]).toMatchObject({
    alt: 'A &quot;b&quot;',
    width: '100',
    height: '67',
    sizes: '100px',
  })
})

test('without the setting, the filter writes a plain tag and no image changes', async () => {
  const built = await buildPage(
    '{{ data d.photo | image "A & B" 80 }}{{ data d.none | image "" }}',
    'photo: static/p.jpg\nnone: ""',
    'static: static',
    { 'static/p.jpg': sample.photo },
  )
  expect(built.page).toBe('<img src="/static/p.jpg" alt="A &amp; B" width="80">')
  expect(fileOf(built, 'static/p.jpg').equals(sample.photo)).toBe(true)
  expect(readdirSync(built.folder)).not.toContain('.goo-cache')
})

test('a photo in a data URL loses its camera data too', async () => {
  const { page } = await buildPage('{{ inline p.jpg | datauri }}', '', 'images: true', { 'p.jpg': sample.turned })
  const bytes = Buffer.from(page.split(',')[1], 'base64')
  expect([readImage(bytes).facts.width, bytes.includes('SECRET')]).toEqual([200, false])
})

test('an image that is cut off, too large or no image is named, and is not decoded', async () => {
  const huge = claimingHeight(sample.screenshot, 3_000_000)
  const cut = (bytes) => bytes.subarray(0, bytes.length >> 1)
  const images = {
    'a.jpg': cut(sample.photo),
    'b.png': cut(sample.turnedPng),
    'c.webp': cut(sample.turnedWebp),
    'd.png': huge,
    'e.jpg': 'text',
    'f.png': Buffer.from(sample.seeThrough).fill(7, 2000, 3000),
  }
  let resized = 0
  const built = await buildSite(siteShowing(images), { onProgress: (_, __, what) => (resized += what === 'images') })
  expect(built.found).toEqual(Object.keys(images).map((name) => `posts/${name}:1:1 bad-image`))
  expect(built.messages.map((message) => /cut off|70,000,000 pixels|is not the/.exec(message)[0])).toEqual([
    'cut off',
    'cut off',
    'cut off',
    '70,000,000 pixels',
    'is not the',
    'cut off',
  ])
  expect(resized).toBe(0)
  expect(Object.values(built.out).join()).not.toContain('SECRET')
})

test('damage that only decoding finds is one warning, and the library prints nothing', async () => {
  const broken = claimingHeight(sample.seeThrough, 400)
  const { stderr, status } = await goo(['build'], { cwd: makeFolder(siteShowing({ 'a.png': broken })) })
  expect(stderr).toMatch(/^posts\/a.png:1:1 warning: `posts\/a.png` cannot be resized: .+ \[bad-image\]\n/)
  expect([status, stderr.includes('VIPS')]).toEqual([0, false])
})

test('any bytes can be read, and what is stripped once has nothing more to lose', () => {
  const changes = fc.array(fc.tuple(fc.nat(400), fc.nat(255)), { maxLength: 4 })
  const kinds = fc.constantFrom('turned', 'turnedPng', 'turnedWebp', 'animated')
  fc.assert(
    fc.property(kinds, changes, fc.option(fc.nat(500)), (kind, changed, length) => {
      const bytes = Buffer.from(sample[kind].subarray(0, length ?? undefined))
      for (const [at, value] of changed) bytes[at] = value
      const image = readImage(bytes)
      if (image && !image.facts.isDamaged) expect(readImage(image.stripped).stripped).toBe(image.stripped)
    }),
    fuzzing(3),
  )
})

test('a photo that is published as it is gets a warning if it names its camera, and any JPEG name loses the data', async () => {
  const boxed = (bytes) => Buffer.concat([Buffer.from('....ftypheic II*\0'), bytes])
  const built = await buildSite({
    ...SITE,
    'posts/a.md': 'a',
    'static/camera.HEIC': boxed(sample.turned),
    'static/upright.avif': boxed(readImage(sample.turned).stripped),
    'static/old.jpe': sample.turned,
  })
  expect(built.diagnostics.map(({ code, file }) => [code, file])).toEqual([['bad-image', 'static/camera.HEIC']])
  expect(fileOf(built, 'static/old.jpe').includes('SECRET')).toBe(false)
})

test('a PNG gets no copies if they would have other colours', async () => {
  const gamma = (value) => pngChunk('gAMA', Buffer.from(value.toString(16).padStart(8, '0'), 'hex'))
  const built = await buildSite(
    siteShowing({
      'linear.png': withChunks(sample.seeThrough, gamma(100_000)),
      'hdr.png': withChunks(sample.seeThrough, pngChunk('cICP', [9, 16, 0, 1])),
      'usual.png': withChunks(sample.seeThrough, gamma(45_454)),
    }),
  )
  expect(tagsIn(built.out['blog/a.html']).map((tag) => 'srcset' in tag)).toEqual([false, false, true])
})

describe('the cache', () => {
  const counted = async (folder, options) => {
    const steps = []
    const built = await buildFolder(folder, {
      ...options,
      onProgress: (done, total, what) => what === 'images' && steps.push(`${done}/${total}`),
    })
    return { ...built, steps }
  }
  let first
  const copyOfFirst = () => {
    const folder = makeFolder()
    cpSync(first.folder, folder, { recursive: true })
    return folder
  }
  const cached = (folder, ending) =>
    readdirSync(join(folder, '.goo-cache'))
      .filter((name) => name.endsWith(ending))
      .map((name) => join(folder, '.goo-cache', name))
  beforeAll(async () => (first = await counted(makeFolder(siteShowing({ 'a.jpg': sample.turned })))))

  test('spares a build in a fresh checkout all work, gives the same bytes, and ignores itself in git', async () => {
    const again = await counted(copyOfFirst())
    expect([first.steps, again.steps]).toEqual([['1/1'], []])
    expect(again.out).toEqual(first.out)
    expect(readFileSync(join(first.folder, '.goo-cache/.gitignore'), 'utf8')).toBe('*\n')
  })

  test("is used by a pull request's base, which lies in another folder", async () => {
    const cache = createCache()
    await counted(first.folder, { cache })
    const base = await counted(makeFolder(siteShowing({ 'a.jpg': sample.turned })), { cache })
    expect([base.steps, copiesIn(base)]).toEqual([[], copiesIn(first)])
  })

  test('publishes nothing of a post that has been hidden since, and is not published itself', async () => {
    const folder = copyOfFirst()
    writeFiles(folder, {
      'posts/a.md': post('draft: true', '![](a.jpg)'),
      'posts/b.md': 'b',
      'site.yaml': SITE['site.yaml'].replace('static: static', 'static: .'),
    })
    expect(Object.keys((await counted(folder)).out).filter((path) => /^blog\/a|webp|goo-cache/.test(path))).toEqual([])
  })

  test.each([
    ['a copy', '.200', (bytes) => Buffer.alloc(bytes.length)],
    ['an original', '.stripped', (bytes) => Buffer.alloc(bytes.length)],
    ['a record', '.json', (bytes) => `${bytes}`.replace('"width":200', '"width":100')],
  ])('makes %s again that is damaged but has its length', async (_, ending, damage) => {
    const folder = copyOfFirst()
    for (const path of cached(folder, ending)) writeFileSync(path, damage(readFileSync(path)))
    expect((await counted(folder)).out).toEqual(first.out)
  })

  test('follows no link that is put in it, or in its place', async () => {
    const folder = copyOfFirst()
    const [copy] = cached(folder, '.200')
    const outside = makeFolder({ secret: 'S'.repeat(statSync(copy).size) })
    rmSync(copy)
    symlinkSync(join(outside, 'secret'), copy)
    expect((await counted(folder)).out).toEqual(first.out)
    rmSync(join(folder, '.goo-cache'), { recursive: true })
    symlinkSync(outside, join(folder, '.goo-cache'))
    expect((await counted(folder)).out).toEqual(first.out)
    expect(readdirSync(outside)).toEqual(['secret'])
    expect(readFileSync(join(outside, 'secret'), 'utf8')).toMatch(/^S+$/)
  })

  test('loses what is a month old and unused, and keeps what is not ours', async () => {
    const folder = copyOfFirst()
    const [old, recent] = ['0', '1'].map((digit) => `${digit.repeat(32)}.json`)
    mkdirSync(join(folder, '.goo-cache/kept'))
    writeFiles(join(folder, '.goo-cache'), { [old]: '', [recent]: '', 'notes.txt': '' })
    for (const path of cached(folder, '')) if (!path.endsWith(recent)) utimesSync(path, 0, 0)
    const before = cached(folder, '')
    await counted(folder)
    expect(before.filter((path) => !cached(folder, '').includes(path))).toEqual([join(folder, '.goo-cache', old)])
  })
})
