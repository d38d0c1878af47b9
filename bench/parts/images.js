// Thirty photos of 12 megapixels, each at two sizes: against Hugo, then with the cache.
import { readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import Vips from 'wasm-vips'
import { against, megabytes, race, timed, weighed } from '../measure.js'
import { hugo } from '../peers.js'
import { range, writeTree } from '../sites.js'

const [POSTS, PHOTOS_A_POST] = [10, 3]
const [WIDTH, HEIGHT] = [4000, 3000]

const SETTINGS = 'edition: 2\ntheme: goo:blog\ncollections: [{ path: /, posts: content }]\n'
const HUGO = {
  'hugo.toml': 'publishDir = "build"\ndisableKinds = ["taxonomy", "term", "rss", "sitemap", "home"]\n',
  'layouts/single.html': '{{ .Content }}',
  'layouts/_markup/render-image.html': `{{ $photo := .Page.Resources.Get .Destination }}<img src="{{ $photo.RelPermalink }}"
    srcset="{{ ($photo.Resize "1600x webp q75").RelPermalink }} 1600w, {{ ($photo.Resize "800x webp q75").RelPermalink }} 800w">`,
}

/** Parts of one scene, which has detail at every scale as a landscape does. Each weighs what a phone's photo does. */
async function photos(count) {
  const vips = await Vips({ dynamicLibraries: [] })
  const [width, height] = [WIDTH + 8 * count, HEIGHT]
  const layer = (cell_size, seed) => vips.Image.perlin(width, height, { cell_size, seed })
  const detail = layer(60, 1).multiply(40).add(layer(14, 2).multiply(25)).add(layer(3, 3).multiply(20))
  const colours = layer(900, 4).multiply([120, 60, -90]).add([120, 125, 110])
  const scene = colours.add(detail).cast('uchar').copy({ interpretation: 'srgb' }).copyMemory()
  return range(count, (n) => scene.crop(8 * n, 0, WIDTH, HEIGHT).jpegsaveBuffer({ Q: 90, optimize_coding: false }))
}

export default async function ({ scratch, cli }) {
  const tool = hugo()
  if (!tool) return []
  const content = {}
  for (const [n, photo] of (await photos(POSTS * PHOTOS_A_POST)).entries()) {
    const folder = `content/post-${n % POSTS}`
    content[`${folder}/${n}.jpg`] = photo
    content[`${folder}/index.md`] = `${content[`${folder}/index.md`] ?? '---\ntitle: A walk\n---\n'}\n![](${n}.jpg)\n`
  }
  const ours = writeTree(join(scratch, 'goo'), { ...content, 'site.yaml': `${SETTINGS}images: true\n` })
  const plain = writeTree(join(scratch, 'plain'), { ...content, 'site.yaml': SETTINGS })
  const theirs = writeTree(join(scratch, 'hugo'), { ...content, ...HUGO })

  const contender = (cwd, run, cache) => ({
    cwd,
    pages: POSTS,
    run() {
      if (cache) rmSync(join(cwd, cache), { recursive: true, force: true })
      return run(cwd)
    },
  })
  const goo = (cwd) => weighed([cli, 'build', '--strict'], { cwd })
  const byHugo = (cwd) => timed(tool.program, ['--quiet'], { cwd })
  const [cold, peer] = race(1, [contender(ours, goo, '.goo-cache'), contender(theirs, byHugo, 'resources')])
  for (const cwd of [ours, theirs]) {
    const made = readdirSync(join(cwd, 'build'), { recursive: true }).filter((path) => path.endsWith('.webp')).length
    if (made !== 2 * POSTS * PHOTOS_A_POST) throw new Error(`${cwd} has ${made} copies`)
  }
  const [warm, without] = race(5, [contender(ours, goo), contender(plain, goo)])

  const post = join(ours, 'build/post-0')
  const forPhone = readdirSync(post).filter((name) => /-800\.webp$|\.html$/.test(name))
  const loaded = forPhone.reduce((sum, name) => sum + statSync(join(post, name)).size, 0)
  return [
    against(`30 photos of 12 megapixels, against ${tool.name}`, cold, peer, 1),
    { name: 'Memory for them, against 1 GB', measured: megabytes(cold.memory), ratio: cold.memory / 1e9, atMost: 1 },
    against('The same with the cache, against `images: false`', warm, without, 1.3),
    {
      name: "A post with three of them at a phone's size, against 500 kB",
      measured: `${Math.round(loaded / 1000)} kB`,
      ratio: loaded / 500_000,
      atMost: 1,
    },
  ]
}
