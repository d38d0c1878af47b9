import { createHash, randomBytes } from 'node:crypto'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { buildWith, hashedPath } from './build-with.js'

const CSS = Array.from({ length: 500 }, (_, i) => `.a${i} { top: ${(i * i) % 97}px }\n`).join('')

test('siblings hold the final bytes of a file', async () => {
  const built = await buildWith({ minify: true, fingerprint: ['*.css'], precompress: ['gzip', 'br'] }, { 'a.css': CSS })
  const path = hashedPath(built, 'a.css')
  expect(Object.keys(built.bytes)).toEqual([path, `${path}.br`, `${path}.gz`])
  expect(gunzipSync(built.bytes[`${path}.gz`]).toString()).toBe(built.text[path])
  expect(brotliDecompressSync(built.bytes[`${path}.br`]).toString()).toBe(built.text[path])
})

test("there is no sibling where it would not be smaller, and the site's own is not replaced", async () => {
  const files = { 'empty.txt': '', 'tiny.txt': 'a', 'noise.bin': randomBytes(2000), 'a.css': CSS, 'a.css.gz': CSS }
  const { text } = await buildWith({ precompress: ['gzip'] }, files)
  expect(Object.keys(text)).toEqual(Object.keys(files).sort())
  expect(text['a.css.gz']).toBe(CSS)
})

test('gzip gives the same bytes on every system and version of Node', async () => {
  const { bytes } = await buildWith({ precompress: ['gzip'] }, { 'a.css': CSS }, { env: { TZ: 'Asia/Tokyo' } })
  expect(createHash('sha256').update(bytes['a.css.gz']).digest('hex').slice(0, 16)).toBe('cbb87091e68069c7')
})
