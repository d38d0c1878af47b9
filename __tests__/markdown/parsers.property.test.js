import fc from 'fast-check'
import { loadNative } from '../../src/markdown/parse/binding.ts'
import { readerOf, referenceProcessor } from '../../src/markdown/parse/reference.ts'
import { parseWithSatteri } from '../../src/markdown/parse/satteri.ts'
import { loadWasi } from '../../src/markdown/parse/wasi.ts'
import { Document } from '../../src/markdown/document.ts'
import { fuzzing } from '../support/fuzz.js'
import { expectBothSound } from './differential.js'
import { document, scraps } from './generate.js'

test.each([
  ['documents', document],
  ['scraps of syntax', scraps],
])('either parser gives sound links and places for generated %s', (_name, texts) =>
  fc.assert(fc.asyncProperty(texts, expectBothSound), fuzzing(0.4)),
)

test('remark reads a post in pieces as it reads it whole', () => {
  const read = readerOf(referenceProcessor())
  const posts = fc.array(fc.oneof(document, scraps), { maxLength: 4 }).map((parts) => parts.join('\n\n'))
  const agree = (text) => expect(read(new Document(text), '', 1)).toEqual(read(new Document(text), '', Infinity))
  fc.assert(fc.property(posts, agree), fuzzing(0.2))
})

const native = loadNative()
;(native ? test : test.skip)('the WebAssembly parser gives the tree that the native one does', () => {
  const wasm = loadWasi()
  const treeOf = (binding, text) => JSON.stringify(parseWithSatteri(binding, text))
  expect(treeOf(wasm, '*a*')).toContain('emphasis')
  const agree = (text) => expect(treeOf(wasm, text)).toBe(treeOf(native, text))
  fc.assert(fc.property(fc.oneof(document, scraps), agree), fuzzing(0.4))
})
